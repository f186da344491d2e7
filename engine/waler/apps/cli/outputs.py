"""What a command settles about the file that it is to write, before it starts work."""

import os
from collections.abc import Collection
from typing import TYPE_CHECKING

from waler.apps.cli.terminal import complain
from waler.base.disk import write_atomically
from waler.base.errors import InputError
from waler.base.extras import require_extra
from waler.base.text import join_words

if TYPE_CHECKING:
    from waler.documents.render.document import Document


def document_format(output: str, offered: Collection[str]) -> str:
    from waler.documents.render.formats import FORMATS  # a command that writes a table has no use for it

    name = _format_of(output, offered)
    require_extra("documents", *FORMATS[name].needs)
    return name


def write_document(output: str, document: "Document", format_name: str) -> None:
    from waler.documents.render.formats import render, warnings_for

    warnings = warnings_for(document, format_name)
    write_atomically(output, render(document, format_name))
    if warnings:
        complain("\n  ".join([f"{output}: warning: some characters cannot be printed.", *warnings]))


def table_format(output: str) -> str:
    name = _format_of(output, ("csv", "tsv", "xlsx", "parquet"))
    if name == "xlsx":
        require_extra("tables", "xlsxwriter")
    return name


def _format_of(output: str, offered: Collection[str]) -> str:
    name = os.path.splitext(output)[1].lower().removeprefix(".")
    if name not in offered:
        endings = join_words((f".{each}" for each in offered), "or")
        raise InputError(f"{output}: its ending names no format. End it with {endings}.")
    return name


def verify_apart(output: str, **sources: str | None) -> None:
    """Refuses to write over an input, under any of its names. Each keyword says what its file is."""
    for what, path in sources.items():
        if path is not None and os.path.exists(output) and os.path.exists(path) and os.path.samefile(path, output):
            raise InputError(f"{output}: is the {what} itself. Name another file to write.")
