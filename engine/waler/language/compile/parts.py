"""What each `for each` of an edition is applied to."""

from collections.abc import Iterable

from waler.base.errors import Diagnostic, Span
from waler.base.text import did_you_mean
from waler.language.compile.assembly import Placed
from waler.language.model import items as m

Bindings = tuple[dict[str, str], ...]
"""What a loop's parameters stand for, once for each part. There are none if the loop has a fault."""


class Parts:
    def __init__(self, faults: list[Diagnostic], broken: set[str]) -> None:
        self._faults = faults
        self._broken = broken
        self._lists: dict[str, tuple[m.Word, ...]] = {}
        self._known: set[str] = set()
        """Members of lists and of loops so far, and the first words of facts."""

    def bind_all(self, declarations: list[m.Item], provisions: Iterable[Placed]) -> dict[Span, Bindings]:
        """By the place of the loop."""
        self._declare([item for item in declarations if isinstance(item, m.Parts)])
        facts = (item for item in declarations if isinstance(item, m.Fact) and not item.loop)
        self._known |= {fact.name.text.partition(".")[0] for fact in facts}
        items = (*declarations, *(item for placed in provisions for item in placed.provision.items))
        return {
            span: self._bind(loop) for span, loop in {each.loop.span: each.loop for each in items if each.loop}.items()
        }

    def _declare(self, lists: list[m.Parts]) -> None:
        for parts in lists:
            if self._lists.setdefault(parts.name.text, parts.members) is not parts.members:
                self._refuse("duplicate", f"There are already parts named '{parts.name.text}'.", parts.name)
        for member in (member for members in self._lists.values() for member in members):
            if [word.text for word in self._lists.get(member.text, [member])] != [member.text]:
                self._refuse("type", f"'{member.text}' is a list of parts. Name its parts one by one.", member)
            else:
                self._known.add(member.text)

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
                members += ((part,) for part in self._lists.get(member[0].text, member))
        self._known.update(word.text for member in members for word in member)
        return tuple(dict(zip(loop.parameters, (word.text for word in member), strict=True)) for member in members)

    def _is_a_slip(self, word: m.Word, *, alone: bool) -> bool:
        """A loop over several words can bring in new parts, unless one looks like a misspelt list."""
        if word.text in self._lists or word.text in self._known:
            return False
        hint = did_you_mean(word.text, self._lists)
        if (hint or alone) and word.text not in self._broken:
            advice = hint or did_you_mean(word.text, self._known) or " Declare it with 'parts'."
            self._refuse("unknown-name", f"There is no part or list of parts named '{word.text}'.{advice}", word)
        return bool(hint or alone)
