"""What pasting leaves in a TOML or JSON file: Windows paths inside quotes, and odd spaces outside them."""

import re
import unicodedata

from waler.evaluate.facts.lines import TOKEN

_ODD_SPACE = "[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]"
_ESCAPE = re.compile(r"\\(?:u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|[ \t]*+\n|[\s\S])")
_KEPT = re.compile(r'\\(?:[\\"/]|[uU][0-9a-fA-F]+|[ \t]*+\n)')
_PATH_ESCAPE = re.compile(
    r"""
      (?<=\b[A-Za-z]:)\\(?!n[^a-z])   # after a drive letter
    | \\[^nrt]                  # no escape at all, or one that prose has no use for
    | \\r(?!\\n)
    | (?<=[\w.])\\t[a-z]        # forms\tests
    | \\n[\w-]++(?:\.[a-zA-Z]{3,4}\b|\\(?![nrt"\\]))   # forms\north.pdf
    """,
    re.VERBOSE,
)
_SERVER = re.compile(r'(?<![^\s"(])\\\\(?=[\w.$-]++\\[^\\"])')
_AFTER_KEY = re.compile(r"\s*+[:=]")


def mended(text: str) -> str:
    """The text as its writer meant it, with every line where it was."""
    if "\\" not in text and not re.search(_ODD_SPACE, text):
        return text

    def mend(token: re.Match[str]) -> str:
        if token[0].startswith('"') and not _AFTER_KEY.match(text, token.end()):
            return _with_paths_kept(token[0])
        return token[0] if token[0].startswith(("'", '"')) else re.sub(_ODD_SPACE, " ", token[0])

    return re.sub(f"{_ODD_SPACE}|{TOKEN}", mend, text)


def _with_paths_kept(string: str) -> str:
    """In a string that shows any sign of a path, a backslash that stands alone stands for itself."""
    lone = (escape.start() for escape in _ESCAPE.finditer(string) if not _KEPT.fullmatch(escape[0]))
    if not any(_PATH_ESCAPE.match(string, place) for place in lone) and not _SERVER.search(string):
        return string
    doubled = _SERVER.sub(lambda server: server[0] * 2, string)
    return _ESCAPE.sub(lambda escape: escape[0] if _KEPT.fullmatch(escape[0]) else "\\" + escape[0], doubled)


def hidden_fault(line: str) -> str:
    """Why a line that looks right does not parse, or nothing."""
    outside = re.sub(TOKEN, lambda token: "" if token[0].startswith(("'", '"', "#")) else token[0], line)
    if hidden := next((char for char in outside if not char.isprintable() and char != "\t"), ""):
        name = unicodedata.name(hidden, "control character").lower()
        return f"holds an invisible {name} (U+{ord(hidden):04X}). Type the line again."
    if re.search(r'(?<![\\\d])\\"[\s,}\]]*+$', line):
        return "a backslash at the end of the text hides its closing quote. Leave the backslash out, or double it."
    return ""
