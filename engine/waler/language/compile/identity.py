"""What makes a statement of a provision the same one, in an amendment or in another release."""

from collections.abc import Iterable

from waler.language.compile.first_release import is_shipped, statements_of
from waler.language.compile.placed import Placed
from waler.language.model import items as m

Key = tuple[str, str]


def symbol_of(item: m.Item) -> str:
    return item.symbol.text if isinstance(item, m.Let) else item.type.symbol if isinstance(item, m.Value) else ""


def symbols_of(items: Iterable[m.Item]) -> dict[str, str]:
    """The name that each symbol stands for."""
    return {symbol_of(item): item.name.text for item in items if isinstance(item, m.Let | m.Value) and symbol_of(item)}


def targets_of(item: m.Item, symbols: dict[str, str]) -> list[str]:
    """The names that an equation or a table gives."""
    words = (item.target,) if isinstance(item, m.Equation) else item.outputs if isinstance(item, m.Table) else ()
    return [symbols.get(word.text, word.text) for word in words]


def key_in(item: m.Item, symbols: dict[str, str]) -> Key | None:
    match item:
        case m.Ruling(label=label) if label:
            return "label", label
        case m.Equation():
            return "rule", symbols.get(item.target.text, item.target.text)
        case m.Table():
            return "title", item.title
        case m.Check() | m.Value() | m.Method():
            return "name", item.name.text
        case m.Let():
            return "name", item.symbol.text
        case m.Applies(name=name) if name:
            return "condition", name
        case m.Prose(role=role) if role != "committee":
            return "prose", role
        case m.GlossaryEntry():
            return "term", item.term
    return None


def recorded_as(item: m.Item, symbols: dict[str, str]) -> str:
    """How the record of the first release lists a statement. Wording is not listed."""
    kind, text = key_in(item, symbols) or ("prose", "")
    return "" if kind in ("prose", "term") else text if kind in ("name", "label") else f"{kind} {text}"


def later_statements(placed: Placed) -> list[m.Item]:
    """The shipped statements of a provision that the first release did not have."""
    first = statements_of(placed.home) or set()
    shipped = [item for item in placed.provision.items if is_shipped(item.span)]
    symbols = symbols_of(placed.provision.items) | symbols_of(shipped)
    return [item for item in shipped if (text := recorded_as(item, symbols)) and text not in first]
