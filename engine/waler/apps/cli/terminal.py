"""Writes text to any console: control characters shown and never obeyed, symbols spelled out where they must be."""

import codecs
import os
import re
import sys
import unicodedata
from collections.abc import Mapping
from typing import Any, TextIO

import click

_CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_PLAIN = {
    "≤": "<=", "≥": ">=", "≠": "!=", "×": "x", "→": "->", "−": "-", "–": "-", "—": "-", "°": "deg", "²": "^2",
    "³": "^3", "‘": "'", "’": "'", "′": "'", "“": '"', "”": '"', "″": '"', "│": "|", "├": "+", "└": "`",
}  # fmt: skip


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    char = error.object[error.start]
    greek = re.fullmatch(r"GREEK \w+ LETTER (\w+)", unicodedata.name(char, ""))
    return _PLAIN.get(char) or (greek[1].lower() if greek else ascii(char)[1:-1]), error.start + 1


codecs.register_error("waler", _spell_out)


def harmless(text: str) -> str:
    return _CONTROLS.sub(lambda found: " " if found[0] == "\t" else ascii(found[0])[1:-1], text)


def say(text: str, style: Mapping[str, Any] | None = None) -> None:
    _write(sys.stdout, text, style)


def complain(text: str) -> None:
    _write(sys.stderr, text, None)


def say_json(data: object) -> None:
    import json

    say(json.dumps(data, indent=2))


def _write(stream: TextIO | None, text: str, style: Mapping[str, Any] | None) -> None:
    if stream is None:
        return
    encoding = stream.encoding or "utf-8"
    text = harmless(text).encode(encoding, "waler").decode(encoding)
    if style and stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb":
        text = click.style(text, **style)
    click.echo(text, stream)
