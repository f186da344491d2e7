"""The forces on a brace's anchor, in the sense that governs. The form is to the left."""

import math

from waler.documents.drawings.values import Unknown, Values
from waler.documents.render.sheet import BLACK, DASHED, PALE, WHITE, Drawing, Sheet
from waler.evaluate.interpret.findings import FAIL, Sides, status_of

_MIDDLE, _TOP, _WIDE, _TALL = 165, 84, 130, 90
_ARROW = 56
_SENSES = ("tension", "compression")


def _governing(values: Values) -> tuple[str, str]:
    """The sense with the highest ratio in any check of the anchor, and a sentence about it."""
    found = []
    for name in (name for name in values.plan.checks if name.startswith("anchor.")):
        for sense in _SENSES:
            if isinstance(values.outcome(key := f"{name}[{sense}]"), Sides):
                status, ratio = status_of(values.evaluator.find(key))
                found.append((round(ratio, 9), sense, values.plan.steps[key].quantity.label, status))
    if not found:
        raise Unknown("anchor")
    _, sense, label, status = max(found, key=lambda each: each[0])
    return sense, f"{label} governs, with the brace in {sense}{', and FAILS' if status == FAIL else ''}."


def anchor_forces(values: Values) -> Drawing:
    length, height = values.size("anchor.length"), values.size("anchor.height")
    angle, offset = values.number("brace.angle"), values.number("anchor.attachment_offset")
    kind = values.word("anchor.kind")
    if not kind or offset > length * (1 + 1e-9):
        raise Unknown("anchor")
    sense, verdict = _governing(values)
    pulled, buried = sense == "tension", kind == "cast_in_ground"
    scale = min(_WIDE / length, _TALL / height)
    wide, tall = length * scale, height * scale
    left, right, base = _MIDDLE - wide / 2, _MIDDLE + wide / 2, _TOP + tall
    # The block is pushed or pulled toward its toe, and tips about it.
    toe, heel, toward = (left, right, -1) if pulled else (right, left, 1)
    outward, inward = ("end", "start") if pulled else ("start", "end")

    sheet = Sheet()
    sheet.ground(28, 302, _TOP if buried else base)
    sheet.box(left, _TOP, wide, tall, PALE, "anchor")
    eye = (left + offset * scale, _TOP)
    cos, sin = math.cos(angle), math.sin(angle)
    end = (eye[0] - _ARROW * cos, eye[1] - _ARROW * sin)
    sheet.arrow(eye if pulled else end, end if pulled else eye, 2, "brace")
    sheet.dot(eye, 1.8, WHITE)
    sheet.line(*((eye[0] - 22 * math.cos(angle * k / 8), _TOP - 22 * math.sin(angle * k / 8)) for k in range(9)))
    sheet.text(eye[0] + 7, _TOP - 7, f"{values.text('brace.angle')} from level")
    sheet.text(max(end[0], 70), end[1] - 14, f"{values.text(f'brace.{sense}')} {sense}", "middle", bold=True)

    centre = _TOP + tall / 2
    sheet.arrow((_MIDDLE, centre), (_MIDDLE, centre + 24), part="weight")
    sheet.dot((_MIDDLE, centre), 1.8)
    if wide > 30:
        sheet.text(_MIDDLE + 4, centre + (3 if tall > 30 else 24), "W", bold=True)
    else:
        sheet.text(toe + toward * 3, centre - 4, "W", outward, bold=True)
    notes = [f"W: weight, {values.text('anchor.weight')}"]
    friction = values.phrase("F: nominal friction, {}", f"anchor.sliding_resistance[{sense}]")
    if friction and values.number(f"anchor.sliding_resistance[{sense}]") <= 0:
        notes.append("No friction: the brace lifts the block.")
    elif friction:
        sheet.arrow((toe + toward * 44, base + 11), (toe + toward * 4, base + 11), part="friction")
        sheet.text(toe + toward * 48, base + 15, "F", outward, bold=True)
        notes.append(friction + values.phrase(", at a factor of {}", "anchor.friction"))
    if buried and values.known("anchor.passive_resistance"):
        y = base - tall / 3
        sheet.arrow((toe + toward * 44, y), (toe, y), part="passive")
        sheet.text(toe + toward * 48, max(y + 3, _TOP + 15), "P", outward, bold=True)
        notes.append(f"P: nominal passive resistance, {values.text('anchor.passive_resistance')}")
    if buried and values.size_or("anchor.side_friction", 0.0):
        x, y = heel - toward * 6, max(centre - 12, _TOP + 6)
        sheet.arrow((x, y), (x, y + 24), part="side friction")
        sheet.text(x - toward * 5, y + 14, "S", inward, bold=True)
        notes.append(f"S: side friction, {values.text('anchor.side_friction')}")
    sheet.shape((toe, base), (toe - 4, base + 7), (toe + 4, base + 7), fill=BLACK, part="tipping edge")

    below = max(base + 22, centre + 42)
    for x in (left, right):
        sheet.line((x, base + 14), (x, below), weight=0.3, dash=DASHED)
    sheet.across(left, right, below, values.text("anchor.length"))
    sheet.upward(18, _TOP, base, values.text("anchor.height"))
    sheet.note(verdict, bold=True)
    for note in notes:
        sheet.note(note)
    width = values.phrase(" The block is {} wide.", "anchor.width")
    sheet.note(f"The triangle marks the tipping edge.{width} Arrows show direction, not size.")
    return sheet.drawing("anchor", "Forces on the anchor, with the form to the left")
