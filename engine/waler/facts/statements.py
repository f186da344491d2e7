"""Waivers, restraints and attestations: words that count as a yes."""

from waler.facts.wording import shown

# Rules ask only whether a statement is given, so one that says "no" would count as a yes.
_DENIALS = frozenset(
    ("", "0", "n", "no", "not", "false", "none", "nil", "null", "nan", "na", "notapplicable", "notgiven", "notmet",
     "unknown", "tbd", "todo", "pending")
)  # fmt: skip


def read_text(raw: object) -> str:
    if not isinstance(raw, str):
        raise ValueError(f"{shown(raw)} is not text. Write words in quotes.")
    if not any(char.isprintable() and not char.isspace() for char in raw):
        raise ValueError("the text is blank. Fill it in, or leave it out.")
    try:
        raw.encode()
    except UnicodeError:
        raise ValueError(f"{shown(raw)} holds a broken character. Type it again.") from None
    return raw.strip()


def read_statement(raw: object) -> str:
    """Text that counts by being there."""
    text = read_text(raw)
    if "".join(filter(str.isalnum, text)).casefold() in _DENIALS:
        raise ValueError(
            f"{shown(raw)} would count as a yes, as any text here does. Leave it out, or say what is done."
        )
    return text
