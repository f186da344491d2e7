"""Binds parts that were typeset apart into one PDF, with one run of page numbers, links and bookmarks."""

import io
from collections.abc import Callable, Iterable

from pypdf import PdfReader, PdfWriter
from pypdf.generic import Destination, Fit, NameObject, TextStringObject

from waler.documents.render.typst_source import IN_ANOTHER_PART


def bind(parts: Iterable[bytes], title: str, page_numbers: Callable[[int], bytes]) -> bytes:
    """`page_numbers` gives a PDF of so many pages, each blank but for its number."""
    book = PdfWriter()
    starts = []
    for part in parts:
        starts.append(len(book.pages))
        reader = PdfReader(io.BytesIO(part), strict=True)  # which spares a slow search for damage
        book.append(reader)
        book.reset_translation(reader)  # or the book would hold on to every part
    numbers = PdfReader(io.BytesIO(page_numbers(len(book.pages))))
    for page, number in zip(book.pages, numbers.pages, strict=True):
        page.merge_page(number)
        page.compress_content_streams()
    _join_links(book, starts)
    book.add_metadata({"/Title": title})
    book.root_object[NameObject("/Lang")] = TextStringObject("en")
    output = io.BytesIO()
    book.write(output)
    return output.getvalue()


def _join_links(book: PdfWriter, starts: list[int]) -> None:
    for page in book.pages:
        for link in (each.get_object() for each in page.annotations or ()):
            address = link["/A"].get("/URI", "") if "/A" in link else ""
            if address.startswith(IN_ANOTHER_PART):
                del link["/A"]
                link.pop("/Contents", None)
                first = book.pages[starts[int(address.removeprefix(IN_ANOTHER_PART))]]
                assert first.indirect_reference is not None
                top = Destination(address, first.indirect_reference, Fit.xyz(left=0, top=first.mediabox.top))
                link[NameObject("/Dest")] = top.dest_array
