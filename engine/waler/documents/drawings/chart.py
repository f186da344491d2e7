"""The site crew's chart of pour rate against concrete temperature."""

import math

from waler.base.numbers import show
from waler.documents.drawings.rates import RATE, TEMPERATURE, Band, Rates
from waler.documents.drawings.values import Values
from waler.documents.render.sheet import PALE, WHITE, Drawing, Sheet
from waler.evaluate.interpret.findings import FAIL, OPEN_STATUSES

_LEFT, _WIDE, _TOP, _TALL = 44, 274, 28, 140
_BASE = _TOP + _TALL


def _grid_step(greatest: float) -> float:
    power = 10.0 ** math.floor(math.log10(greatest / 5))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor * 5.001 >= greatest)


def _headline(bands: list[Band], others: set[str]) -> str:
    if not any(band.rate for band in bands):
        return "DO NOT POUR: no rate passes"
    if FAIL in others:
        return "DO NOT POUR: other checks of this form fail"
    if others & set(OPEN_STATUSES):
        return "NOT FOR USE YET: other checks are still open"
    if all(band.rate == math.inf for band in bands):
        return "The checks set no limit on the rate"
    return "Pour no faster than the figure for the temperature"


def pour_chart(values: Values) -> Drawing:
    values.kind("wall", "column")
    rates = Rates(values)
    bands, own_rate, own_degrees = rates.bands(), rates.own(RATE), rates.own(TEMPERATURE)
    unit, degrees = (values.wording.unit(values.plan.facts[name]) for name in (RATE, TEMPERATURE))
    greatest = 1.15 * (max(own_rate or 0.0, *(band.rate if band.rate < math.inf else 0.0 for band in bands)) or 1.0)
    step = _grid_step(greatest)
    lines = math.ceil(greatest / step)

    def up(rate: float) -> float:
        return _BASE - _TALL * min(1.0, rate / (lines * step))

    def along(temperature: float) -> float:
        """Bands are drawn equally wide, so that a short one at either end has room for its figure."""
        shares = ((temperature - band.coldest) / (band.warmest - band.coldest) for band in bands)
        return _LEFT + _WIDE * sum(min(max(share, 0.0), 1.0) for share in shares) / len(bands)

    sheet = Sheet()
    sheet.text(165, 14, _headline(bands, rates.other_statuses), "middle", bold=True)
    for band in bands:
        left, right = along(band.coldest), along(band.warmest)
        sheet.box(left, up(band.rate), right - left, _BASE - up(band.rate), PALE, "allowed")
        if 0 < band.rate < math.inf:
            sheet.line((left, up(band.rate)), (right, up(band.rate)), weight=2)
        figure = "any" if band.rate == math.inf else f"{band.rate:g}" if band.rate else "none"
        sheet.box(left, _BASE + 30, right - left, 16, WHITE)
        sheet.text((left + right) / 2, _BASE + 42, figure, "middle", bold=True)
    sheet.text(_LEFT - 4, _BASE + 42, unit, "end", bold=True)
    for index in range(lines + 1):
        sheet.line((_LEFT - 3, up(index * step)), (_LEFT + _WIDE, up(index * step)), weight=0.2)
        sheet.text(_LEFT - 5, up(index * step) + 3, show(index * step), "end")
    sheet.line((_LEFT, _TOP), (_LEFT, _BASE), (_LEFT + _WIDE, _BASE), weight=1)
    for edge in (bands[0].coldest, *(band.warmest for band in bands)):
        sheet.text(along(edge), _BASE + 12, show(edge), "middle")
    sheet.text(_LEFT + _WIDE / 2, _BASE + 24, f"Concrete temperature, {degrees.replace('deg', '°')}", "middle")
    sheet.text(12, _TOP + _TALL / 2, f"Rate of rise, {unit}", "middle", upright=True)
    if own_rate is not None and own_degrees is not None:
        at = (along(own_degrees), up(own_rate))
        sheet.dot(at, 4, WHITE, "job")
        sheet.dot(at, 1.2)
        sheet.note(f"The ring marks this job: {values.text(RATE)} at {values.text(TEMPERATURE)}.")
        if FAIL in rates.own_statuses:
            sheet.note("The form FAILS at that rate and temperature.", bold=True)
    sheet.note("Each figure holds over its whole band, rounded down, for this mix and method of placing only.")
    if any(band.rate == math.inf for band in bands):
        sheet.note("Any: the concrete's pressure sets no limit on the rate.")
    if not all(band.rate for band in bands):
        sheet.note("None: no rate passes over the whole band.")
    return sheet.drawing("pour_rate", "Allowed pour rate against concrete temperature")
