"""From the bytes of a job file to its tables, with the place of each key for messages."""

import math
import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from waler.base.errors import InputError
from waler.base.limits import JOB_FILE_BYTES, JOB_NESTING
from waler.base.text import decode
from waler.evaluate.facts.lines import KeyPath, key_lines
from waler.evaluate.facts.mending import hidden_fault, mended
from waler.evaluate.facts.wording import shown

_TOO_DEEP = f"is nested more than {JOB_NESTING} deep. Give each fact by its name."
_TOO_LONG = "holds a number with too many digits. Shorten it."
_KEY_PART = r"""(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+\.[ \t]*+"""
# tomllib's time and memory grow with the square of a dotted key's length.
_DEEP_KEY = rf"(?m)(?:^|[{{,])[ \t\[]*+(?:{_KEY_PART}){{{JOB_NESTING}}}"
# An inch mark that closes the quotes too soon, or marks with no quotes around them.
_MARKS = r""""[^"]*\d"[^"]*"|'[^']*\d'[^']*'|[-\d\s./]*\d['"]"""


class Document:
    """The tables of a job. One that came as a mapping has no name, text or language."""

    def __init__(self, data: Mapping[str, object], name: str = "", text: str = "", language: str = "") -> None:
        self.data = data
        self.name = name
        self.text = text
        self.language = language

    @cached_property
    def _lines(self) -> dict[KeyPath, int]:
        return dict(reversed(key_lines(self.text, self.language))) if self.text else {}

    def line(self, path: KeyPath) -> int:
        """The line of a key, or of the nearest table around it; 0 if there is none."""
        while path and path not in self._lines:
            path = path[:-1]
        return self._lines.get(path, 0)

    def place(self, path: KeyPath) -> str:
        """What a message about a key starts with, such as 'job.toml:14: '."""
        return _place(self.name, self.line(path))


def parse_document(data: bytes, name: str) -> Document:
    if len(data) > JOB_FILE_BYTES:
        message = f"is larger than the limit of {JOB_FILE_BYTES:,} bytes. Split it into smaller files."
        raise _refusal(name, 0, message)
    try:
        text = mended(decode(data))
    except UnicodeError:
        message = "is not a text file, or is in a code page that cannot be told. Save it as TOML or JSON, in UTF-8."
        raise _refusal(name, 0, message) from None
    suffix = name.lower().rpartition(".")[2]
    is_json = suffix == "json" or (suffix != "toml" and re.match(r"\s*+(?:\[\s*+)?\{", text))
    try:
        return _parse_json(text, name) if is_json else _parse_toml(text, name)
    except RecursionError:
        raise _refusal(name, 0, _TOO_DEEP) from None


def _place(name: str, line: int) -> str:
    if not name:
        return f"line {line}: " if line else ""
    return f"{name}:{line}: " if line else f"{name}: "


def _refusal(name: str, line: int, message: str) -> InputError:
    return InputError(_place(name, line) + message)


def _parse_toml(text: str, name: str) -> Document:
    import tomllib

    if deep := re.search(_DEEP_KEY, text):
        raise _refusal(name, text.count("\n", 0, deep.start()) + 1, _TOO_DEEP)
    try:
        data = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        cause, _, where = str(error).rpartition(" (at ")
        lines = text.rstrip().split("\n")
        at = re.match(r"line (\d+)", where)
        line = min(int(at[1]), len(lines)) if at else len(lines)
        raise _refusal(name, line, hidden_fault(lines[line - 1]) or _toml_fault(cause, lines[line - 1])) from None
    except ValueError:
        raise _refusal(name, 0, _TOO_LONG) from None
    _check_depth(data, name)
    return Document(data, name, text, "toml")


def _toml_fault(cause: str, source: str) -> str:
    source = source.strip()[:200]
    key, equals, value = (part.strip() for part in source.partition("="))
    bare = value.partition("#")[0].strip()
    if re.match("Cannot (overwrite|declare|redefine|mutate)|Duplicate", cause):
        fix = "Keep one."
        if source.startswith("["):
            fix = "Join the two tables, or start one for a single element with [element.NAME]."
        elif key[:1].isdigit():
            fix = 'Keep one, and put section numbers in quotes: "1.3" = "...".'
        return f"{shown(key)} is given twice. {fix}"
    if re.search("""^[“”‘’]|^[^"']*[“”]|^"[^"]*[“”]$""", value or key):
        return 'curly quotes, as a word processor types them, cannot enclose text. Use straight ones: "...".'
    if equals and not bare:
        return f"{shown(key)} has no value. Give one, or put # before the line."
    if bare.lower() in ("true", "false", "yes", "no") and bare not in ("true", "false"):
        return f"{shown(bare)} is not a value in TOML. Write true or false, in lower case."
    if re.match(_MARKS, bare):
        return 'marks for feet and inches clash with the quotes around text. Write ft and in, as in "12 ft 6 in".'
    if bare and bare[0] not in "\"'[{" and re.fullmatch(r"[\w.-]+", key, re.ASCII):
        return f'{shown(bare)} needs quotes around it. Write {key} = "{shown(bare)[1:-1]}".'
    fix = 'Write each line as [table] or as name = "value", and close every quote and bracket.'
    return f"is not valid TOML ({cause[:1].lower()}{cause[1:100]}). {fix}"


def _parse_json(text: str, name: str) -> Document:
    import json

    repeats = False

    def table(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        nonlocal repeats
        built = dict(pairs)
        repeats |= len(built) < len(pairs)
        return built

    try:
        data = json.loads(text, object_pairs_hook=table)
    except json.JSONDecodeError as error:
        hidden = hidden_fault(text.split("\n")[error.lineno - 1])
        raise _refusal(name, error.lineno, hidden or _json_fault(error.msg, text[error.pos : error.pos + 5])) from None
    except ValueError:
        raise _refusal(name, 0, _TOO_LONG) from None
    if not isinstance(data, dict):
        raise _refusal(name, 1, f"holds {shown(data)}, not a job. Write one object: {{...}}.")
    _check_depth(data, name)
    if repeats:
        seen = set()
        for path, line in key_lines(text, "json"):
            if path in seen:
                raise InputError(f"{_place(name, line)}{shown(path[-1])} is given twice. Keep one.", _fact_at(path))
            seen.add(path)
    document = Document(data, name, text, "json")
    _check_finite(data, (), document)
    return document


def _fact_at(path: KeyPath) -> str | None:
    """The dotted name at a path, leaving out the element that it is in."""
    name = ".".join(key for key in path if isinstance(key, str)).removeprefix("element.")
    return name if "." in name and not name.startswith("attested.") else None


def _json_fault(cause: str, following: str) -> str:
    if following.startswith(tuple("“”‘’")):
        return 'curly quotes, as a word processor types them, cannot enclose text. Use straight ones: "...".'
    fix = 'Put names and quantities in double quotes ("12 ft"), with commas between items and none after.'
    if following.startswith(("True", "False", "None")):
        fix = "Write true, false or null, in lower case."
    return f"is not valid JSON ({cause[:1].lower()}{cause[1:].removesuffix(' at')}). {fix}"


def _check_depth(data: object, name: str, depth: int = 1) -> None:
    if isinstance(data, dict | list):
        if depth > JOB_NESTING:
            raise _refusal(name, 0, _TOO_DEEP)
        for item in data.values() if isinstance(data, dict) else data:
            _check_depth(item, name, depth + 1)


def _check_finite(data: object, path: KeyPath, document: Document) -> None:
    if isinstance(data, float) and not math.isfinite(data):
        message = f"{shown(path[-1])} is not a finite number. Give one, or null if it is unknown."
        raise InputError(document.place(path) + message, _fact_at(path))
    if isinstance(data, dict | list):
        for key, item in data.items() if isinstance(data, dict) else enumerate(data):
            _check_finite(item, (*path, key), document)
