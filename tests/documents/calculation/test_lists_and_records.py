"""Lists, records, diagrams and working values, in the package and in the published and shown rules."""

import re
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

import waler
from waler.apps.cli import main
from waler.base.units import LENGTH
from waler.documents.calculation.document import calculation_package
from waler.documents.publish.edition import edition_document
from waler.documents.render import document as d
from waler.documents.render.formats import render
from waler.language.loading import load_plan
from waler.mechanics import PROCEDURES
from waler.mechanics.procedure import Procedure, Series, Slot, Steps

RULES = """
fact rack.levels "Levels of the shelves" as z list by "row" in ft range 0 ft to 30 ft rising
fact rack.reach "Reach" as a in ft range 1 ft to 30 ft

provision 1 "Racks" computed
  text "A rack shall be within reach."
  let z = rack.levels
  let a = rack.reach
  value rack.copy "Reach again" as a_0 in ft working = 2 * a / 2
  value rack.clear "Clear height" as h list by "bay" in ft = gaps([0, z])
  value rack.padded "Padded height" as h_p list by "bay" in ft = round_up(h, 2 ft) when h < 4 ft; h otherwise
  value rack.sag "Sag of the rack" as S record = sag_line(greatest(z))
  check rack.bays "Height of a bay" in ft demand h_p capacity a_0
  check rack.rows "Height of a row" require z <= 2 * a and greatest(z) > 1 ft
  check rack.sags "Sag" in in demand S.lowest + S.highest capacity 12 in

job rack "A rack"
  asks rack.levels, rack.reach
"""
JOB = {"rack.levels": "1, 6, 9 ft", "rack.reach": "4.5 ft"}


@pytest.fixture
def folder(write_edition, monkeypatch):
    """The line rises by a hundredth of its length, jumps, and ends a fiftieth below."""
    results = (Slot("highest", LENGTH, label="Highest point", unit="in"), Slot("lowest", LENGTH, False, "Lowest", "in"))

    def series(arguments, words):
        (span,) = arguments
        points = ((0.0, 0.0), (span / 3, span / 100), (span / 3, -span / 200), (span, -span / 50))
        return Series("Sag <i>", "ft", "in", points), Series("Level", "ft", "in", ((0.0, 0.0), (span, 0.0)))

    procedure = Procedure(
        "sag_line",
        (Slot("span", LENGTH),),
        results,
        lambda span: {"highest": span / 100, "lowest": span / 50},
        lambda arguments, words: Steps("The line", ("Of", "Length"), (("span", words(arguments[0], "ft")),)),
        series,
    )
    monkeypatch.setitem(PROCEDURES, "sag_line", procedure)
    return write_edition(RULES)


def package(folder, job=JOB, **options):
    return calculation_package(waler.load("toy", folder).check(job, **options)._result)


def text_of(document):
    return render(document, "md").decode().replace("\\.", ".")


def entry(document, label):
    entries = (block for block in d.all_blocks(document.blocks) if isinstance(block, d.Entry))
    return next(each for each in entries if getattr(each.label, "text", each.label) == label)


def test_a_check_for_each_item_is_a_table_with_the_governing_line_marked(folder):
    """The bays are 1, 5 and 3 ft, and padded 2, 5 and 4 ft. Against 4.5 ft, 5 ft has the ratio 1.11."""
    heading, table = entry(package(folder), "Height of a bay").blocks
    assert "for each bay" in heading.after
    lines = text_of(d.Document("", [table], "")).splitlines()[2:5]
    assert [re.findall(r"Bay \d|ratio [\d.]+|pass|FAIL|governs|▶", line) for line in lines] == [
        ["Bay 1", "ratio 0.444", "pass"],
        ["▶", "Bay 2", "ratio 1.11", "FAIL", "governs"],
        ["Bay 3", "ratio 0.889", "pass"],
    ]


def test_each_item_shows_its_own_branch_and_numbers(folder):
    text = text_of(package(folder))
    assert r"\left[ 1 , 5 , 3 \right]\,\text{ft}" in text
    first, second = (re.search(rf"\| Bay {bay} \|.*", text)[0] for bay in (1, 2))
    assert "round up" in first
    assert "Clear height (1 ft) \\< 4 ft" in first
    assert "round up" not in second
    assert not entry(package(folder), "Height of a row").blocks[1].marked
    assert r"= 5\,\text{ft}" in second
    assert re.search(r"Row 2 \| Levels of the shelves \(6 ft\) ≤ .*greatest of “Levels of the shelves” \(9 ft\)", text)


@pytest.mark.parametrize(
    ("units", "extremes"),
    [
        ("us", "Greatest 1.08 in at 3 ft; least -2.16 in at 9 ft."),  # 108 in / 100, and / 50
        ("si", "Greatest 27.43 mm at 0.9144 m; least -54.86 mm at 2.743 m."),
    ],
)
def test_a_procedures_curves_are_drawn_once_to_scale_with_their_extremes(folder, units, extremes):
    document = package(folder, units=units)
    sag, level = (block for block in d.all_blocks(document.blocks) if isinstance(block, d.Figure))
    assert level.caption.startswith("Level, for step")
    svg = ElementTree.fromstring(sag.svg)
    assert extremes in " ".join(svg.itertext())
    assert "Sag <i>, " in " ".join(svg.itertext())
    curve = svg.find("*[@data-part='curve']").get("points").split()
    (x0, y0), (x1, y1), (x2, _), (x3, y3) = (map(float, point.split(",")) for point in curve)
    assert (x2, (x1 - x0) / (x3 - x0), (y0 - y1) / (y3 - y0)) == pytest.approx((x1, 1 / 3, 1 / 2), rel=1e-3)
    text = text_of(document)
    assert (text.count("**The line"), text.count("| Highest point |")) == (1, 1)


def test_a_working_value_folds_away_and_is_still_cited_with_its_figure(folder):
    document = package(folder)
    (fold,) = (block for block in d.all_blocks(document.blocks) if isinstance(block, d.Fold))
    assert [(each.number, each.label) for each in fold.blocks] == [("W1", "Reach again")]
    assert d.Link("W1", fold.blocks[0].anchor) in entry(document, "Height of a bay").blocks[0].after
    assert "<details><summary>Working values: W1</summary>" in render(document, "html").decode()
    assert render(document, "pdf").startswith(b"%PDF")


def test_a_missing_list_leaves_its_checks_open(folder):
    assert "needs input" in text_of(package(folder, {"rack.reach": "4 ft"}))


def test_the_published_rules_say_for_each_and_explain_folded_symbols(folder):
    shown, _, folded = text_of(edition_document(load_plan("toy", folder))).partition("<details>")
    assert "Height of a row. It is met if levels of the shelves ≤" in shown
    assert "It is worked for each row." in shown
    assert r"$a_{\text{0}}$ = reach again, ft" in shown
    assert r"$S_{\text{highest}}$ = highest point, in" in shown
    assert "Reach again" in folded
    assert "Reach again" not in shown


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("show 1", "h = gaps([0, z]) for each bay"),
        ("show 1", "S.highest: Highest point"),
        ("show 1", "Working values Reach again (rack.copy): a_0 = 2 * a / 2"),
        ("facts rack.levels", "Type: list, one for each row, from the least to the greatest"),
        ("facts rack.sag", "Results highest Highest point in"),
        ("facts rack.copy", "A working value of edition toy"),
        ("search reach", "Working values: rack.copy"),
        ("search rack.copy", "rack.copy Reach again"),
        ("search highest", "rack.sag Sag of the rack"),
        ("new rack", 'levels = "" # Levels of the shelves (a list in ft, one for each row'),
    ],
)
def test_the_reference_commands(folder, command, words):
    result = CliRunner().invoke(main, [*command.split(), "--spec", str(folder), "--edition", "toy"])
    assert words in " ".join(result.output.split())


def test_a_long_chain_of_values_has_a_package(toy):
    chain = "\n".join(f'  value v{n} "V" as v_{n} = v{n - 1} + 1' for n in range(1, 299))
    rules = f'provision 1 "Chain" computed\n  text "T."\n  value v0 "V" as v_0 = 0\n{chain}\n'
    report = toy(rules + '  check c "C" demand v298 capacity 600').check({})
    assert "= 297 + 1 = 298" in text_of(calculation_package(report._result))
