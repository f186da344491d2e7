"""A PDF bound from parts reads as one typeset whole, and a character that no font has is told."""

import io
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

from waler.documents.render import document as d
from waler.documents.render.formats import render, warnings_for
from waler.documents.render.maths import words

UNASSIGNED = "\U00050001"  # so no machine has a font for it


def long_document():
    """A summary, then parts of one, two and three pages, with links inside each part and both ways between them."""
    blocks = [d.Heading(1, "Summary", "summary"), d.Bullets([d.Link(f"To {name}", name) for name in "CAB"])]
    for pages, name in enumerate("ABC", 1):
        blocks += [d.PageBreak(starts_part=True), d.Heading(1, f"Part {name}", name)]
        blocks.append(d.Paragraph([d.Link("Step", f"{name} step"), " ", d.Link("Back", "summary")]))
        for page in range(1, pages):
            blocks += [d.PageBreak(), d.Heading(2, f"{name}.{page}")]
        blocks.append(d.Entry("1", "A step", "7.2", [d.Paragraph("Working")], f"{name} step"))
    return d.Document("Ærø pier", blocks, "The footer", d.Status("FAIL", "bad"))


@pytest.fixture(scope="module")
def bound():
    return render(long_document(), "pdf")


def opened(pdf):
    return PdfReader(io.BytesIO(pdf), strict=True)


def links(reader):
    """For each link: the page that it is on, and the page and height that it leads to."""
    found = []
    for number, page in enumerate(reader.pages, 1):
        for link in page.annotations or ():
            target = link.get_object()["/Dest"]
            if isinstance(target, str):
                target = reader.named_destinations[target].dest_array
            found.append((number, reader.get_page_number(target[0].get_object()) + 1, round(target[3])))
    return found


def bookmarks(reader, items):
    page_of = reader.get_destination_page_number
    return [bookmarks(reader, item) if isinstance(item, list) else (item.title, page_of(item) + 1) for item in items]


def test_the_pages_are_numbered_through_all_the_parts(bound):
    texts = [page.extract_text().replace(" ", "") for page in opened(bound).pages]
    assert len(texts) == 7  # 1 + 1 + 2 + 3
    for number, text in enumerate(texts, 1):
        assert text.count("Page") == 1
        assert all(each in text for each in (f"Page{number}of7", "Thefooter", "FAIL", "Ærøpier"))


def test_links_lead_where_they_do_in_a_document_typeset_whole(bound):
    document = long_document()
    whole = replace(document, blocks=[d.PageBreak() if isinstance(b, d.PageBreak) else b for b in document.blocks])
    found = links(opened(bound))
    assert [link[:2] for link in found] == [(1, 5), (1, 2), (1, 3), (2, 2), (2, 1), (3, 4), (3, 1), (5, 7), (5, 1)]
    steps = [3, 5, 7]
    in_whole = links(opened(render(whole, "pdf")))
    # A link to another part leads to the top of its page, which is 11 in at 72 points an inch.
    assert found == [link if index in steps else (*link[:2], 792) for index, link in enumerate(in_whole)]


def test_bookmarks_and_the_title_are_kept(bound):
    reader = opened(bound)
    assert reader.metadata.title == "Ærø pier"
    assert bookmarks(reader, reader.outline) == [
        ("Summary", 1), ("Part A", 2), ("Part B", 3), [("B.1", 4)], ("Part C", 5), [("C.1", 6), ("C.2", 7)]
    ]  # fmt: skip


def test_binding_gives_the_same_bytes_from_any_folder(bound, tmp_path, monkeypatch):
    (tmp_path / "typst.py").write_text("raise SystemExit('a file of the user was run')")
    monkeypatch.chdir(tmp_path)
    assert render(long_document(), "pdf") == bound


TEXT = f"Gate {UNASSIGNED} east"


@pytest.mark.parametrize(
    "block",
    [
        d.Paragraph(["A ", d.Styled("strong", TEXT)]),
        d.Bullets([d.Link(TEXT, "elsewhere")]),
        d.Table([["a", TEXT]]),
        d.Table([["a"]], caption=TEXT),
        d.Equation(words(TEXT)),
        d.Banner(TEXT, "", "good"),
        d.Group([d.Entry("1", TEXT, "", [])]),
        d.Columns([], [d.Paragraph(TEXT)]),
        d.Figure(f"<svg><text>{TEXT}</text></svg>", "A sketch"),
    ],
    ids=lambda block: type(block).__name__,
)
def test_a_character_that_no_font_has_is_named_with_its_place(block):
    document = d.Document("Ærø ≤ φ", [d.Heading(1, "Inputs"), d.Heading(1, "Notes"), block, block], "")
    warning, advice = warnings_for(document, "pdf")
    assert all(each in warning for each in ("U+50001", "under the heading “Notes”", TEXT))
    assert "Install a font" in advice
    assert warnings_for(document, "html") == []


def test_many_such_characters_make_a_short_warning():
    blocks = [d.Paragraph("x" * 500 + chr(0x50001 + each) + "y" * 500) for each in range(40)]
    warnings = warnings_for(d.Document("A", blocks, ""), "pdf")
    assert "or 29 more" in warnings[-2]  # five are placed, and six more are named
    assert len("".join(warnings)) < 1500


@settings(max_examples=10)
@given(st.text("Ærøßçñ°²½×≤≥φΔЖж“”–′″ \u00a0\u200b\u0301\u00ad"))
def test_what_the_fonts_have_or_print_as_nothing_gives_no_warning(text):
    assert warnings_for(d.Document(text, [d.Paragraph(text)], ""), "pdf") == []
