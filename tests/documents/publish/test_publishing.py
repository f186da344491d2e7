import html
import re
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

import waler
from waler.apps.cli import main
from waler.documents.publish.edition import edition_document
from waler.documents.publish.prose import prose_of
from waler.documents.publish.provision import provision_blocks
from waler.documents.render import document as d
from waler.documents.render.formats import render
from waler.documents.render.notation import latex
from waler.language.loading import list_editions, load_plan

STAIRS = str(Path(__file__).parents[3] / "examples" / "stairs")
MARKUP = "<b>Pier</b> #1 $5 *Ærø* #panic() @x"
SHELVES = """
    parts boards: top, middle, bottom
    for each part in boards
      fact part.span "Span of the {part}" as L in in range 1 in to 99 in
    end
    fact wall.length "Length of the wall" as W in in range 1 in to 99 in
    fact door.width "Width of the door" as W in in range 1 in to 99 in
    fact shelf.glass "Made of glass" yes or no

    provision 1.1 "Sag" computed
      text "See Eq. 1.1a, Table 1.2 and Section 1.2, but not Table 1.2 of ABC 12."
      commentary "Why."
      committee "Is it so?"
      value shelf.gap "Gap" as g in in
      equation 1.1a: g = wall.length - 2 in, at least 1 in only when not shelf.glass
      check shelf.clear "Clear of the door" in in demand door.width capacity g
      for each part in boards
        value part.sag "Sag of the {part}" as s in in = part.span / 100 when part is "bottom"; part.span / 200 otherwise
      end

    provision 1.2 "Limits" computed
      text "Keep to the table."
      value shelf.low "Least" as a in in
      value shelf.high "Most" as b in in
      table 1.2 "Two results"
        | top.span || a    | b    |
        | <= 9 in  || 1 in | 2 in |
        | > 9 in   || 3 in | 4 in |
      value shelf.factor "Factor" as k
      table 1.3 "Grid" interpolated for k across a
        | b    || 1 in | 3 in |
        | 4 in || 0.5  | 0.6  |
        | 2 in || 0.7  | 0.8  |

    provision 2 "Doors" reserved
      text "To come."
"""


def inlines(blocks):
    for block in d.all_blocks(blocks):
        lines = [
            getattr(block, name) for name in ("text", "line", "after", "number", "caption") if hasattr(block, name)
        ]
        lines += [d.Maths(block.node)] if isinstance(block, d.Equation) else []
        lines += [*getattr(block, "items", ()), *getattr(block, "head", ())]
        lines += [cell for row in getattr(block, "rows", ()) for cell in row]
        for line in lines:
            yield from (*d.inlines(line), " ")


def text_of(line):
    pieces = (x if isinstance(x, str) else latex(x.node) if isinstance(x, d.Maths) else x.text for x in line)
    return "".join(pieces).replace("\N{NO-BREAK SPACE}", " ")


def barred(document):
    groups = [block for block in document.blocks if isinstance(block, d.Group) and block.style == "changed"]
    headings = (next(b for b in d.all_blocks(group.blocks) if isinstance(b, d.Heading)) for group in groups)
    return {heading.anchor.removeprefix("Section ") for heading in headings}


def publish(*arguments):
    return CliRunner().invoke(main, ["publish", *map(str, arguments)])


@pytest.fixture(scope="module")
def draft_prose():
    return prose_of(load_plan("draft"))


@pytest.fixture
def shelves(write_edition):
    return load_plan("toy", write_edition(SHELVES, head='heading 1 "Boards"'))


@pytest.mark.parametrize("name", [edition.name for edition in list_editions()])
def test_an_edition_is_whole_and_linked(name):
    plan = load_plan(name)
    document = edition_document(plan)
    blocks = d.all_blocks(document.blocks)
    headings = [block.text.removeprefix("Chapter ") for block in blocks if isinstance(block, d.Heading)]
    for section, provision in plan.provisions.items():
        assert f"{section} — {provision.title}" in headings
        printed = text_of(inlines(provision_blocks(plan, section)))
        for label in {rule.label for rule in provision.rules if rule.label}:
            assert f"({label[4:]})" in printed or f"{label} — " in printed or f"({label})" in printed
    anchors = d.Anchors(document)
    everything = list(inlines(document.blocks))
    links = [each for each in everything if isinstance(each, d.Link)]
    assert links
    assert [link for link in links if not anchors.target(link)] == []
    formulas = " ".join(latex(each.node) for each in everything if isinstance(each, d.Maths))
    assert re.findall(r"[a-z]\.[a-z]\w+", formulas) == []


def test_bars_mark_the_corrections_and_not_the_editorial_amendment():
    plan = load_plan("draft")
    corrected = {section for number in range(1, 7) for section in plan.amendments[f"E{number}"].sections}
    assert set(plan.amendments["X1"].sections) - corrected
    assert barred(edition_document(plan, load_plan("draft-as-printed"))) == corrected
    assert barred(edition_document(plan)) == set()


def test_wording_and_new_provisions_are_marked_and_removed_ones_listed(write_edition):
    write_edition(SHELVES)
    amended = """
        amendment A1 "Tidy"
          reason "Because."
        amends 1.1
          commentary "Another reason."
        amends 1.2
          text "Never keep to the table."
        repeals 2
        provision 3 "Backs" statement
          text "Fit one."
    """
    folder = write_edition(amended, "next", "extends toy")
    document = edition_document(load_plan("next", folder), load_plan("toy", folder))
    assert barred(document) == {"1.2", "3"}
    assert "Removed: 2 — Doors" in text_of(inlines(document.blocks))


def test_a_provision_stands_beside_its_commentary(shelves):
    columns = provision_blocks(shelves, "1.1")[0]
    assert (columns.left[0].text, columns.right[0].text) == ("1.1 — Sag", "R1.1 — Sag")
    assert columns.right[2].style == "italic"
    links = [each.anchor for each in columns.left[1].line if isinstance(each, d.Link)]
    assert links == ["Eq. 1.1a", "Table 1.2", "Section 1.2"]


def test_an_equation_has_its_limit_and_condition_and_tells_shared_symbols_apart(shelves):
    printed = text_of(inlines(provision_blocks(shelves, "1.1")[0].left))
    assert r"g = W - 2\,\text{in}" in printed
    assert r"W_{\text{door}} \le g" in printed
    assert r"g \ge 1\,\text{in}" in printed
    assert "Only if “made of glass” does not hold" in printed
    assert r"W_{\text{door}} = width of the door, in" in printed


def test_a_method_is_printed_once_for_each_form(shelves):
    printed = text_of(inlines(provision_blocks(shelves, "1.1")))
    shared, _, own = printed.partition("For the bottom.")
    assert "Written for the top; it serves the middle too." in shared
    assert (shared.count("{200}"), shared.count("{100}"), own.count("{200}"), own.count("{100}")) == (1, 0, 0, 1)


def test_tables_keep_their_cells(shelves):
    found = [block for block in d.all_blocks(provision_blocks(shelves, "1.2")) if isinstance(block, d.Table)]
    results, grid = ([[text_of(cell) for cell in row] for row in (table.head, *table.rows)] for table in found)
    assert results[1:] == [["≤ 9 in", "1 in", "2 in"], ["> 9 in", "3 in", "4 in"]]
    assert grid == [["Most, b", "1 in", "3 in"], ["2 in", "0.7", "0.8"], ["4 in", "0.5", "0.6"]]


def test_chapters_are_titled_and_a_reserved_one_is_silent(shelves):
    printed = text_of(inlines(edition_document(shelves).blocks))
    assert "Chapter 1 — Boards" in printed
    assert "silent" in printed.partition("Chapter 2 — Doors")[2]


def test_a_heading_is_given_once(toy):
    with pytest.raises(waler.WalerError, match="already a heading 1"):
        toy(SHELVES, head='heading 1 "A"\nheading 1 "B"')


@given(st.lists(st.sampled_from(["Eq. ", "Table ", "7.2.2.1", "a", ", ", " and ", "ASCE 7-05 ", "6.5.14", "(", "R"])))
def test_linking_loses_no_text(draft_prose, pieces):
    text = "".join(pieces)
    assert text_of(draft_prose.linked(text)) == text


def test_the_whole_draft_renders():
    document = edition_document(load_plan("draft"), load_plan("draft-as-printed"))
    assert render(document, "pdf").startswith(b"%PDF")
    page = render(document, "html").decode()
    assert set(re.findall(r'href="#(\w+)"', page)) <= set(re.findall(r'id="(\w+)"', page))


def test_markup_in_rules_stays_text(write_edition, tmp_path):
    rules = f"""
        provision 1 "{MARKUP}" computed
          text "{MARKUP}"
          committee "{MARKUP}"
          value a.b "{MARKUP}" as b in in = 1 in
          check a.c "{MARKUP}" in in demand a.b capacity 2 in
    """
    folder = write_edition(rules)
    for name in ("out.html", "out.pdf"):  # run as Typst, #panic() would stop the PDF
        assert publish("--spec", folder, "-o", tmp_path / name).exit_code == 0
    page = (tmp_path / "out.html").read_text("utf-8")
    assert "<b>" not in page
    assert page.count(html.escape(MARKUP)) >= 5


@pytest.mark.parametrize("ending", ["pdf", "html"])
def test_the_same_bytes_twice(tmp_path, ending):
    files = [tmp_path / f"{name}.{ending}" for name in "ab"]
    for file in files:
        assert publish("--spec", STAIRS, "-o", file).exit_code == 0
    assert files[0].read_bytes() == files[1].read_bytes()


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("out.docx", ("--edition", "nowhere"), "End it with .pdf or .html"),
        ("out.pdf", ("--edition", "nowhere"), "no edition 'nowhere'"),
        ("out.html", ("--spec", STAIRS, "--against", "nowhere"), "no edition 'nowhere'"),
    ],
)
def test_a_failed_run_leaves_the_file_alone(tmp_path, name, arguments, message):
    file = tmp_path / name
    file.write_text("kept")
    result = publish("-o", file, *arguments)
    assert (result.exit_code, file.read_text(), list(tmp_path.iterdir())) == (2, "kept", [file])
    assert message in result.output
