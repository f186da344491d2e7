"""What each `for each` of an edition is applied to."""

from collections.abc import Iterable, Mapping

from waler.base.errors import Diagnostic, Span
from waler.base.text import did_you_mean
from waler.language.compile.first_release import held, is_shipped
from waler.language.compile.placed import Placed
from waler.language.model import items as m

Bindings = tuple[dict[str, str], ...]
"""What a loop's parameters stand for, once for each part. There are none if the loop has a fault."""


def expanded(name: str, parameters: Mapping[str, str]) -> str:
    """'part.size' becomes 'shelf.size'."""
    head, dot, rest = name.partition(".")
    return parameters.get(head, head) + dot + rest


class Parts:
    def __init__(self, faults: list[Diagnostic], broken: set[str], bases: set[str]) -> None:
        self._faults = faults
        self._broken = broken
        self._first = held("parts", bases) if bases else set()
        self._lists: dict[bool, dict[str, tuple[m.Word, ...]]] = {False: {}, True: {}}
        """Those that the user's files see, and those that shipped files see."""
        self._familiar: dict[bool, list[str]] = {}
        """Those that the author of either can have known of, and so misspelt."""
        self._known: set[str] = set()
        """Members of lists and of loops so far, and the first words of facts."""

    def bind_all(self, declarations: list[m.Item], provisions: Iterable[Placed]) -> dict[Span, Bindings]:
        """By the place of the loop."""
        facts = [item for item in declarations if isinstance(item, m.Fact) and not item.loop]
        self._known |= {fact.name.text.partition(".")[0] for fact in facts}
        self._declare([item for item in declarations if isinstance(item, m.Parts)], declarations)
        items = (*declarations, *(item for placed in provisions for item in placed.provision.items))
        return {
            span: self._bind(loop) for span, loop in {each.loop.span: each.loop for each in items if each.loop}.items()
        }

    def _declare(self, lists: list[m.Parts], declarations: list[m.Item]) -> None:
        """Each side sees the other's lists, but for those that have the name of a list or a part of its own."""
        for shipped, seen in self._lists.items():
            own = [parts for parts in lists if is_shipped(parts.span) == shipped]
            self._familiar[shipped] = [each.name.text for each in lists if each in own or each.name.text in self._first]
            taken = _words(declarations, shipped=shipped) - self._first if len(own) < len(lists) else set()
            for parts in (
                parts for parts in lists if is_shipped(parts.span) == shipped or parts.name.text not in taken
            ):
                if seen.setdefault(parts.name.text, parts.members) is not parts.members:
                    self._refuse("duplicate", f"There are already parts named '{parts.name.text}'.", parts.name)
        for member in (member for parts in lists for member in parts.members):
            if [word.text for word in self._members(member)] != [member.text]:
                self._refuse("type", f"'{member.text}' is a list of parts. Name its parts one by one.", member)
            else:
                self._known.add(member.text)

    def _members(self, word: m.Word) -> tuple[m.Word, ...]:
        return self._lists[is_shipped(word.span)].get(word.text, (word,))

    def _refuse(self, code: str, message: str, word: m.Word) -> None:
        self._faults.append(Diagnostic(code, message, word.span))

    def _bind(self, loop: m.Loop) -> Bindings:
        members: list[tuple[m.Word, ...]] = []
        for member in loop.members:
            if len(member) > 1:
                members.append(member)
            elif self._is_a_slip(member[0], alone=len(loop.members) == 1):
                return ()
            else:
                members += ((part,) for part in self._members(member[0]))
        self._known.update(word.text for member in members for word in member)
        return tuple(dict(zip(loop.parameters, (word.text for word in member), strict=True)) for member in members)

    def _is_a_slip(self, word: m.Word, *, alone: bool) -> bool:
        """A loop over several words can bring in new parts, unless one looks like a misspelt list."""
        lists = self._lists[is_shipped(word.span)]
        if word.text in lists or word.text in self._known:
            return False
        hint = did_you_mean(word.text, lists if alone else self._familiar[is_shipped(word.span)])
        if (hint or alone) and word.text not in self._broken:
            advice = hint or did_you_mean(word.text, self._known) or " Declare it with 'parts'."
            self._refuse("unknown-name", f"There is no part or list of parts named '{word.text}'.{advice}", word)
        return bool(hint or alone)


def _words(declarations: list[m.Item], *, shipped: bool) -> set[str]:
    """The lists and the parts that one side declares."""
    words = set()
    for item in declarations:
        if isinstance(item, m.Parts) and is_shipped(item.span) == shipped:
            words |= {word.text for word in (item.name, *item.members)}
        elif isinstance(item, m.Fact) and not item.loop and "." in item.name.text and is_shipped(item.span) == shipped:
            words.add(item.name.text.partition(".")[0])
    return words
