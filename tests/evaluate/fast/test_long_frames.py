"""What is kept between calls of `many`, and the shortcuts for long columns, never change an answer."""

import math

import polars as pl
import pytest

import waler

RULES = """language 1
edition toy "Toy"
fact box.kind "Kind" one of "small", "large" also "big"
fact box.width "Width" as b in ft
  range 1 ft to 10 ft
provision 1 "Reach" computed
  text "A large box reaches twice its width."
  value box.reach "Reach" as r in ft = 2 * box.width when box.kind is "large"; box.width otherwise
"""
ROWS = 9_001


@pytest.fixture(scope="module")
def spec(tmp_path_factory):
    folder = tmp_path_factory.mktemp("toy")
    (folder / "edition.waler").write_text(RULES)
    return waler.load("toy", folder)


@pytest.mark.parametrize(
    ("kind", "width", "value", "status"),
    [
        ("big", 3.0, 6, "determined"),
        ("huge", 3.0, None, "bad_input"),
        (None, 3.0, None, "needs_input"),
        ("small", math.nan, None, "bad_input"),
        ("small", math.inf, None, "bad_input"),
        ("small", 0.5, None, "bad_input"),
    ],
)
def test_one_odd_row_in_a_long_frame_is_seen(spec, kind, width, value, status):
    kinds, widths = ["small"] * ROWS, [2.0] * ROWS
    kinds[4_001], widths[4_001] = kind, width
    found = spec.query("box.reach", {"box.width": "ft"}).many(pl.DataFrame({"box.kind": kinds, "box.width": widths}))
    assert found.row(4_001) == (pytest.approx(value), status)
    assert found.filter((pl.col("value") - 2).abs() < 1e-9).height == ROWS - 1


def test_frames_of_other_shapes_do_not_share_expressions(spec):
    def reach(columns, unit="ft", facts=None):
        return spec.query("box.reach", {"box.width": unit}, facts=facts).many(pl.DataFrame(columns))["value"].to_list()

    for order in (["small", "large"], ["large", "small"]):
        assert reach({"box.kind": pl.Series(["large"], dtype=pl.Enum(order)), "box.width": [2]}) == pytest.approx([4])
    assert reach({"box.width": [2]}, facts={"box.kind": "small"}) == pytest.approx([2])
    assert reach({"box.width": [2]}, facts={"box.kind": "large"}) == pytest.approx([4])
    assert reach({"box.width": [2]}, "yd", {"box.kind": "large"}) == pytest.approx([12])
    assert reach({"box.kind": ["large", "large"], "box.width": [2, 2]}) == pytest.approx([4, 4])
    assert reach({"box.kind": ["large", None], "box.width": [2, 2]}) == [pytest.approx(4), None]
