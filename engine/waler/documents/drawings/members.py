"""What the sections of walls, columns and slabs share: rows of members, their labels, and the brace."""

import math
from typing import NamedTuple

from waler.documents.drawings.values import Values
from waler.documents.render.sheet import GREY, LETTER, PALE, Point, Sheet

_MOST_IN_A_ROW, _MOST_LISTED = 150, 30


class Member(NamedTuple):
    """Sizes in metres. Zero is unknown: such a member is drawn as a line."""

    described: bool
    width: float
    """Of all its plies."""
    depth: float
    spacing: float
    label: str
    positions: tuple[float, ...] = ()
    first: float | None = None

    def places(self, length: float) -> list[float]:
        """Where the job puts them, or else at true spacing, centred. None if they are too many to tell apart."""
        if self.positions:
            within = [place for place in self.positions if place <= length * (1 + 1e-9)]
            return within if len(within) <= _MOST_IN_A_ROW else []
        if not self.spacing or length / self.spacing > _MOST_IN_A_ROW:
            return []
        if self.first is None:
            count = max(1, math.ceil(length / self.spacing - 1e-9))
            first = (length - (count - 1) * self.spacing) / 2
        else:
            first = self.first % self.spacing
            count = math.floor((length - first) / self.spacing + 1e-9) + 1
        return [first + index * self.spacing for index in range(count)]


def member(values: Values, part: str) -> Member:
    if not values.described(part):
        return Member(False, 0.0, 0.0, 0.0, "")
    plies = values.size_or(f"{part}.plies", 1.0)
    size = values.word(f"{part}.size") or values.phrase("{}", f"{part}.thickness")
    positions = values.numbers(f"{part}.positions")
    words = (
        part.capitalize(),
        f"{plies:g}-{size}" if size and plies > 1 else size,
        "flat" if values.outcome(f"{part}.flat") is True else "",
        values.phrase("up to {} apart" if positions else "at\xa0{}", f"{part}.spacing"),
    )
    depth = values.size_or(f"{part}.thickness", values.size_or(f"{part}.depth", 0.0))
    width, spacing = (values.size_or(f"{part}.{name}", 0.0) for name in ("width", "spacing"))
    first = values.number(f"{part}.first") if values.known(f"{part}.first") else None
    return Member(True, width * plies, depth, spacing, " ".join(filter(None, words)), positions, first)


def positions_note(sheet: Sheet, values: Values, part: str, measured: str) -> None:
    if 0 < len(values.numbers(f"{part}.positions")) <= _MOST_LISTED:
        sheet.note(f"{part.capitalize()} at {values.listed(f'{part}.positions')} {measured}.")


class Brace(NamedTuple):
    """A brace, with the block at its foot if there is one. Sizes in metres."""

    rise: float = 0.0
    run: float = 0.0
    block_length: float = 0.0
    block_height: float = 0.0
    offset: float = 0.0

    @property
    def reach(self) -> float:
        return self.run + max(0.0, self.block_length - self.offset)

    def overhang(self, form: float) -> float:
        """How far the block sticks out behind a form that is so wide."""
        return max(0.0, self.offset - self.run - form)


def brace_of(values: Values) -> Brace:
    layout = "brace.attachment_height", "brace.base_distance"
    block = "anchor.length", "anchor.height", "anchor.attachment_offset"
    if not values.known(*layout):
        return Brace()
    return Brace(*map(values.number, layout + block if values.known(*block) else layout))


def draw_brace(sheet: Sheet, values: Values, brace: Brace, at: Point, scale: float, right: float) -> None:
    """Draws the ground from `at`, which is under the brace's head at the base of the form, and all that is on it.

    The rules take the foot of a brace as level with the base of the form, so that is where a block's top is drawn.
    """
    x, base = at
    if not brace.run:
        sheet.ground(x, x + 30, base)
        return
    head, foot = (x, base - brace.rise * scale), (x + brace.run * scale, base)
    left, length, low = foot[0] - brace.offset * scale, brace.block_length * scale, base + brace.block_height * scale
    if length and values.word("anchor.kind") == "surface":
        step = left - 8
        sheet.ground(x, max(x, step), base)
        sheet.line((step, base), (step, low), dash="2 2")
        sheet.ground(step, right + 8, low)
    else:
        sheet.ground(x, right + 8, base)
    if length:
        sheet.box(left, base, length, low - base, PALE, "anchor")
    sheet.line(head, foot, weight=2.2, part="brace")
    for end in (head, foot):
        sheet.dot(end, 1.6, GREY)
    text = values.text("brace.base_distance")
    sheet.across(x, foot[0], low + 12, text)
    rise = values.text("brace.attachment_height")
    sheet.upward(right + 24, head[1], base, "")
    sheet.text(right + 19, min((head[1] + base) / 2, base - len(rise) * LETTER / 2), rise, "middle", upright=True)


def brace_notes(sheet: Sheet, values: Values) -> None:
    if values.described("brace"):
        forces = (values.phrase("{} " + sense, f"brace.{sense}") for sense in ("tension", "compression"))
        words = member(values, "brace").label, values.phrase("{} from level", "brace.angle"), *forces
        sheet.note(", ".join(filter(None, words)) + ".")
    if values.known("anchor.weight"):
        where = {"surface": " on the surface", "cast_in_ground": " cast in the ground"}
        sheet.note(f"Anchor of {values.text('anchor.weight')}{where.get(values.word('anchor.kind'), '')}.")
    if values.word("anchor.kind") == "surface" and brace_of(values).block_length:
        sheet.note("The design takes the foot of the brace as level with the base of the form.")
