"""What openpyxl does not tell of a sheet that it streams, taken from the workbook's own XML."""

import posixpath
import re
import zipfile
from typing import NamedTuple
from xml.etree import ElementTree

from openpyxl.utils import range_boundaries

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)["']""")
_HIDDEN = re.compile(rb"""hidden=["'](?:1|true)["']""")
_BLOCK_BYTES, _OVERLAP = 1_000_000, 60


class Merge(NamedTuple):
    """Columns count from 0, and rows from 1."""

    left: int
    right: int
    bottom: int


class Layout(NamedTuple):
    has_formulas: bool
    stale: bool
    """Whether the program that wrote it left the formulas to Excel. Such a program saves 0 for each result."""
    hides: bool
    merged: dict[int, set[Merge]]
    """By first row."""


def survey(path: str, title: str) -> Layout:
    has_formulas, hides, tail = False, False, b""
    merged: dict[int, set[Merge]] = {}
    with zipfile.ZipFile(path) as archive:
        main = {posixpath.basename(kind): part for kind, part in _related(archive, "").values()}["officeDocument"]
        book = ElementTree.fromstring(archive.read(main))
        stale = any(each.get("fullCalcOnLoad") in ("1", "true") for each in book.iterfind("{*}calcPr"))
        links = {
            sheet.get("name"): link
            for sheet in book.iterfind("{*}sheets/{*}sheet")
            for attribute, link in sheet.items()
            if attribute.endswith("}id")
        }
        with archive.open(_related(archive, main)[links[title]][1]) as source:
            while fresh := source.read(_BLOCK_BYTES):
                block, tail = tail + fresh, fresh[-_OVERLAP:]
                has_formulas = has_formulas or bool(_FORMULA.search(block))
                hides = hides or bool(_HIDDEN.search(block))
                for cells in _MERGED.findall(block):
                    left, top, right, bottom = (edge or 0 for edge in range_boundaries(cells.decode()))
                    merged.setdefault(top, set()).add(Merge(left - 1, right - 1, bottom))
    return Layout(has_formulas, stale, hides, merged)


def _related(archive: zipfile.ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The type and the path of each part that `part` refers to, by its id."""
    folder, name = posixpath.split(part)
    links = ElementTree.fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels")))
    return {
        link.attrib["Id"]: (
            link.attrib["Type"],
            posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
        )
        for link in links
    }
