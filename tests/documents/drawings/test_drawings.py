"""The drawings, measured from their SVG against the jobs' numbers."""

import math
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from waler.documents.drawings import drawings_for
from waler.evaluate.facts.job import Element, open_job, read_job
from waler.evaluate.interpret.result import ElementResult
from waler.language.loading import load_plan

EXAMPLES = Path(__file__).parents[3] / "examples"
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def plan():
    return load_plan("draft")


def element_of(plan, job, changes=None, without=()):
    element = read_job(open_job(EXAMPLES / f"{job}.toml"), plan, changes).elements[0]
    return element._replace(facts={name: v for name, v in element.facts.items() if not name.startswith(without)})


def drawn(plan, job, changes=None, without=(), system=None, charts=False):
    drawings = drawings_for(plan, element_of(plan, job, changes, without), system, charts=charts)
    return {drawing.name: ElementTree.fromstring(drawing.svg) for drawing in drawings}


def points(shape):
    return [tuple(map(float, pair.split(","))) for pair in shape.get("points", "").split()]


def parts(svg, part):
    return [points(shape) for shape in svg if shape.get("data-part") == part]


def extent(shape):
    return tuple(max(axis) - min(axis) for axis in zip(*shape, strict=True))


def words(svg):
    return " ".join(text.text for text in svg.iter(SVG + "text"))


def chart(plan, job, changes=None, without=(), system=None):
    return drawn(plan, job, changes, without, system, charts=True)["pour_rate"]


def strip(svg):
    """The figures under the chart, from the coldest band."""
    bold = [text for text in svg.iter(SVG + "text") if text.get("font-weight") and text.get("text-anchor") == "middle"]
    return [text.text for text in bold[1:]]


def near(expected):
    return pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("job", "names"),
    [
        ("handbook-wall", "pressure section anchor pour_rate"),
        ("metric-wall", "pressure section anchor pour_rate"),
        ("rated-wall", "pressure section pour_rate"),
        ("column", "pressure section plan pour_rate"),
        ("handbook-slab", "section"),
        ("deadman", "anchor"),
        ("buried-block", "anchor"),
    ],
)
def test_each_example_gets_plain_repeatable_svg(plan, job, names):
    drawings = drawings_for(plan, element_of(plan, job), None)
    assert [drawing.name for drawing in drawings] == names.split()
    assert drawings_for(plan, element_of(plan, job), None, charts=False) == [
        drawing for drawing in drawings if drawing.name != "pour_rate"
    ]
    for drawing in drawings:
        svg = ElementTree.fromstring(drawing.svg)
        assert (svg.get("role"), svg.findtext(SVG + "title")) == ("img", drawing.caption)
        assert not any({"id", "class", "style"} & node.attrib.keys() for node in svg.iter())


def test_the_envelope_follows_liquid_head_to_the_maximum(plan):
    svg = drawn(plan, "rated-wall")["pressure"]
    [(top, start, knee, toe, _)], [liquid], [rating] = (parts(svg, p) for p in ("envelope", "liquid head", "rating"))
    per_psf = extent(liquid)[0] / (145 * 12)
    assert start == top
    assert (knee[0] - top[0], toe[0] - top[0], rating[0][0] - top[0]) == near([p * per_psf for p in (720, 720, 1000)])
    assert (knee[1] - top[1]) / (toe[1] - top[1]) == near(720 / 145 / 12)


@pytest.mark.parametrize(
    ("changes", "at_top", "at_base"),
    [
        ({"placement.pumped_from_base": True}, 435, 2175),
        ({"pressure.vibration_allowance": "200 psf"}, 200, 920),
        ({"concrete.slump": "9 in"}, 0, 1740),
    ],
)
def test_special_envelopes(plan, changes, at_top, at_base):
    svg = drawn(plan, "rated-wall", changes)["pressure"]
    [(top, start, _, toe, _)], [liquid] = parts(svg, "envelope"), parts(svg, "liquid head")
    assert [(x - top[0]) * 1740 / extent(liquid)[0] for x, _ in (start, toe)] == near([at_top, at_base])


def test_the_wall_is_to_scale(plan):
    svg = drawn(plan, "handbook-wall")["section"]
    inch = extent(parts(svg, "concrete")[0])[1] / 144
    sizes = {"concrete": (12, 144), "studs": (3.5, 144), "wales": (3.5, 3), "brace": (90, 120), "anchor": (48, 24)}
    for part, size in sizes.items():
        assert [side / inch for side in extent(parts(svg, part)[0])] == near(size)
    first, second, *_ = parts(svg, "ties")
    assert (second[0][1] - first[0][1]) / inch == near(28)


def test_the_slab_and_the_column_are_to_scale(plan):
    svg = drawn(plan, "handbook-slab")["section"]
    inch = extent(parts(svg, "brace")[0])[0] / 120
    assert [side / inch for side in extent(parts(svg, "shores")[0])] == near([3.5, 120 - 8 - 0.625 - 11 - 3])
    first, second, *_ = parts(svg, "joists")
    assert (first[0][0] - second[0][0]) / inch == near(16)
    svg = drawn(plan, "column", {"form.length": "36 in"})["plan"]
    wide, deep = extent(parts(svg, "concrete")[0])
    assert (deep, *extent(parts(svg, "battens")[0])) == near([wide * inches / 36 for inches in (18, 3.5, 1.5)])


@pytest.mark.parametrize(
    ("changes", "sense", "corner"), [({}, "tension", 3), ({"brace.tension": "0 lb"}, "compression", 2)]
)
def test_the_anchor_tips_the_way_that_governs(plan, changes, sense, corner):
    svg = drawn(plan, "deadman", changes)["anchor"]
    [block], [brace], [edge] = (parts(svg, part) for part in ("anchor", "brace", "tipping edge"))
    assert extent(block)[0] / extent(block)[1] == near(2)
    assert extent(brace)[1] / extent(brace)[0] == near(4 / 3)
    assert edge[0] == block[corner]
    assert f"800 lb {sense}" in words(svg)


def test_what_is_unknown_or_not_described_is_left_out(plan, write_edition):
    assert "pressure" not in drawn(plan, "handbook-wall", without=("concrete.slump",), charts=True)
    assert "pour_rate" not in drawn(plan, "handbook-wall", without=("concrete.slump",), charts=True)
    assert "pour_rate" not in drawn(plan, "rated-wall", without=("form.rated_pressure",), charts=True)
    bare = drawn(plan, "handbook-wall", without=("ties.", "anchor."))
    assert [bool(parts(bare["section"], part)) for part in ("ties", "anchor", "brace")] == [False, False, True]
    other = load_plan("toy", write_edition('fact pipe.length "Length" as L in ft\n  range 1 ft to 9 ft\n'))
    assert drawings_for(other, Element("pipe", {"pipe.length": 1.0}), "si") == []


def test_the_chart_agrees_with_the_formula(plan):
    # 1000 psf = 1.2 (150 + 9000 R / T), at the cold end of each band.
    expected = [math.floor((1000 / 1.2 - 150) * cold / 900) / 10 for cold in range(40, 100, 10)]
    assert list(map(float, strip(chart(plan, "rated-wall")))) == expected


def test_the_chart_stops_at_the_first_failure():
    # As printed, the pressure at 60 F falls from 1200 to 1193 psf at 7 ft/h, so 7 passes where 6.99 does not.
    printed = load_plan("draft-as-printed")
    changes = {"concrete.retarder": False, "form.rated_pressure": "1197 psf"}
    assert strip(chart(printed, "rated-wall", changes))[2] == "6.9"


@pytest.mark.parametrize(
    ("job", "system", "unit", "degrees", "edges"),
    [
        ("handbook-wall", "us", "ft/h", "degF", range(40, 100, 10)),
        ("../features/jobs/tributary-column", "us", "ft/h", "degF", range(40, 100, 10)),
        ("metric-wall", "si", "m/h", "degC", range(5, 35, 5)),
    ],
)
def test_every_charted_rate_passes_when_put_back(plan, job, system, unit, degrees, edges):
    for cold, figure in zip(edges, strip(chart(plan, job, system=system)), strict=True):
        for temperature, share in ((cold, 1), (cold + edges.step * 0.7, 1), (cold, 0.5)):
            changes = {
                "placement.rate": f"{float(figure) * share} {unit}",
                "concrete.temperature": f"{temperature} {degrees}",
            }
            assert ElementResult(plan, element_of(plan, job, changes), system).verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"form.rated_pressure": "500 psf"}, "no rate passes"),
        ({"concrete.slump": "9 in"}, "no rate passes"),
        ({"form.rated_pressure": "2000 psf"}, "set no limit"),
        ({"placement.rate": "12 ft/h"}, "FAILS at that rate"),
        ({"brace.rated_load": "1000 lb", "brace.spacing": "8 ft"}, "still open"),
    ],
)
def test_the_chart_says_what_is_wrong(plan, changes, said):
    assert said in words(chart(plan, "rated-wall", changes))


def test_the_chart_forbids_a_pour_when_the_anchor_fails(plan):
    assert "DO NOT POUR: other checks" in words(chart(plan, "handbook-wall", {"anchor.weight": "300 lb"}))


@given(data=st.data(), job=st.sampled_from(sorted(path.stem for path in EXAMPLES.glob("*.toml"))))
def test_no_job_in_range_raises(plan, data, job):
    element = element_of(plan, job)
    facts = dict(element.facts)
    for name in data.draw(st.lists(st.sampled_from(sorted(facts)), max_size=10, unique=True)):
        fact = plan.facts[name]
        if fact.type == "number" and data.draw(st.integers(0, 4)):
            facts[name] = data.draw(st.sampled_from([fact.low, fact.high]) | st.floats(fact.low, fact.high))
        else:
            del facts[name]
    for drawing in drawings_for(plan, element._replace(facts=facts), data.draw(st.sampled_from(["us", "si"]))):
        assert all(math.isfinite(x + y) for shape in ElementTree.fromstring(drawing.svg) for x, y in points(shape))


def test_members_stand_at_their_positions_and_the_brace_meets_the_strongback(plan):
    svg = drawn(plan, "wall")["section"]
    (concrete,), (strongback,), (brace,) = (parts(svg, part) for part in ("concrete", "strongbacks", "brace"))
    inch, base = extent(concrete)[1] / 144, concrete[2][1]
    assert [(base - tie[0][1]) / inch for tie in parts(svg, "ties")] == near([128, 98, 74, 52, 30, 8])
    assert [side / inch for side in extent(strongback)] == near([5.5, 144])
    assert brace[0][0] == strongback[1][0]
    svg = drawn(plan, "slab", {"shores.positions": "6, 50, 90, 138 in"}, without=("shores.spacing",))["section"]
    inch, edge = extent(parts(svg, "brace")[0])[0] / 120, parts(svg, "concrete")[0][1][0]
    assert [(edge - shore[0][0]) / inch - 1.75 for shore in parts(svg, "shores")] == near([90, 50, 6])


def test_the_chart_of_a_form_that_its_beams_limit_is_neither_unsafe_nor_wasteful(plan):
    weak_ties = {"ties.ultimate_strength": "5800 lb"}
    for cold, figure in list(zip(range(40, 100, 10), strip(chart(plan, "wall", weak_ties)), strict=True))[::2]:
        pours = ({"placement.rate": f"{float(figure) + more} ft/h"} for more in (0, 0.11))
        jobs = (element_of(plan, "wall", weak_ties | pour | {"concrete.temperature": f"{cold} degF"}) for pour in pours)
        assert [ElementResult(plan, job, None).verdict for job in jobs] == ["pass", "fail"]
