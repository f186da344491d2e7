import pytest

from waler import InputError
from waler.base.disk import read_bytes, replacing, write_atomically
from waler.base.numbers import COMPARE, show, show_ratio
from waler.base.sections import covers, sort_key
from waler.base.units import Units
from waler.language.compile.unit_table import simple_units

FOOT, POUND = 0.3048, 0.45359237 * 9.80665  # both exact, by definition
IN_BASE_UNITS = {
    "in": 0.0254, "mi": 1609.344, "lb": POUND, "kip": 1000 * POUND, "kg": 9.80665, "t": 9806.65, "kN": 1000,
    "plf": POUND / FOOT, "psf": POUND / FOOT**2, "pcf": POUND / FOOT**3, "psi": 6894.757293168, "MPa": 1e6,
    "mph": 0.44704, "ft/h": FOOT / 3600, "lb*ft": 1.355817948331, "years": 365.25 * 86400, "%": 0.01,
    "deg": 0.01745329251994, "degC": 274.15, "degF": 460.67 / 1.8,
}  # fmt: skip


@pytest.mark.parametrize("unit", IN_BASE_UNITS)
def test_unit_factors(unit):
    assert Units(simple_units())[unit].to_base(1) == pytest.approx(IN_BASE_UNITS[unit], rel=1e-11)


def test_numbers_within_the_tolerance_are_equal():
    assert {op for op, holds in COMPARE.items() if holds(7 + 1e-12, 7)} == {"=", "<=", ">="}
    assert {op for op, holds in COMPARE.items() if holds(7 + 1e-7, 7)} == {"!=", ">", ">="}


def test_how_numbers_are_shown():
    assert [show(n) for n in (0, 123456.7, 0.012345678, -2.5, 999.99)] == ["0", "123457", "0.01235", "-2.5", "1000"]
    assert [show_ratio(n) for n in (1, 1.000001, 1.6)] == ["1.000", "1.001", "1.60"]


def test_sections_sort_by_number_and_cover_whole_numbers():
    ordered = ["7.2", "7.2.1", "7.2a", "7.2²", "7.10", "A.1"]
    assert sorted(ordered[3:] + ordered[:3], key=sort_key) == ordered
    assert [s for s in ("7.2", "7.2.1", "7.2a", "7.21", "7") if covers("7.2", s)] == ["7.2", "7.2.1", "7.2a"]


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    def fail():
        with replacing(path) as scratch:
            scratch.write_bytes(b"half")
            raise OSError(28, "No space left")

    path = tmp_path / "a"
    write_atomically(path, b"old")
    with pytest.raises(InputError, match="No space left"):
        fail()
    assert (list(tmp_path.iterdir()), read_bytes(path, 3)) == ([path], b"old")
    with pytest.raises(InputError, match="larger than the limit"):
        read_bytes(path, 2)
