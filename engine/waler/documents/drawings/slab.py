"""The section at the edge of a slab form, cut along a stringer."""

from waler.documents.drawings.members import brace_notes, brace_of, draw_brace, member, positions_note
from waler.documents.drawings.values import Values
from waler.documents.render.sheet import BLACK, GREY, PALE, WHITE, Drawing, Sheet

_LEFT, _TOP, _WIDE, _TALL = 44, 24, 216, 190
_PARTS = ("sheathing", "joists", "stringers", "shores", "lacing", "mudsill")


def slab_section(values: Values) -> Drawing:
    values.kind("slab")
    height, thickness = values.size("form.height"), values.size("form.thickness")
    sheathing, joists, stringers, shores, lacing, mudsill = (member(values, part) for part in _PARTS)
    brace = brace_of(values)
    if joists.first is not None:
        shores = shores._replace(first=values.size_or("stringers.overhang", 0.0))
    two_bays = 2 * (shores.spacing or height / 2) + (shores.positions[0] if shores.positions else shores.first or 0.0)
    shown = min(two_bays, values.size_or("form.length", float("inf")))
    shown = max(shown, 2 * brace.overhang(0.0))
    framing = thickness + sheathing.depth + joists.depth + stringers.depth
    above = max(height, brace.rise)
    scale = min(_TALL / (max(above, framing) + brace.block_height), _WIDE / (shown + brace.reach))
    base, wide = _TOP + above * scale, shown * scale
    top, edge = base - height * scale, _LEFT + wide

    sheet = Sheet()
    sheet.box(_LEFT, top, wide, thickness * scale, PALE, "concrete")
    y = top + thickness * scale
    if sheathing.described:
        sheet.box(_LEFT, y, wide, sheathing.depth * scale, BLACK, "sheathing")
    y += sheathing.depth * scale
    for x in (edge - place * scale for place in joists.places(shown)):
        sheet.box(x - joists.width * scale / 2, y, joists.width * scale, joists.depth * scale, WHITE, "joists")
    y += joists.depth * scale
    if stringers.described:
        sheet.box(_LEFT, y, wide, stringers.depth * scale, GREY, "stringers")
    y += stringers.depth * scale

    # A mudsill's plies are stacked, where a beam's stand side by side.
    sill = mudsill.depth * values.size_or("mudsill.plies", 1.0) * scale
    foot, post = base - sill, shores.width * scale
    posts = [edge - place * scale for place in reversed(shores.places(shown))] if y < foot else []
    for x in posts:
        sheet.box(x - post / 2, y, post, foot - y, WHITE, "shores")
        if mudsill.described:
            length = min(values.size_or("mudsill.length", 0.0), shores.spacing, shown) * scale
            sheet.box(x - length / 2, foot, length, sill, GREY, "mudsill")
    if posts and lacing.described:
        lines = int(max(values.size_or(f"shores.{axis}_axis_supports", 0.0) for axis in ("weak", "strong")))
        deep = lacing.depth * scale
        for index in range(1, lines + 1):
            sheet.box(_LEFT, y + (foot - y) * index / (lines + 1) - deep / 2, edge - _LEFT, deep, WHITE, "lacing")

    sheet.ground(_LEFT - 8, edge, base)
    held = posts[-1] if posts and brace.run and base - brace.rise * scale > y else edge
    draw_brace(sheet, values, brace, (held, base), scale, max(edge, held + brace.reach * scale))
    sheet.upward(16, top, base, values.text("form.height"))
    sheet.text(_LEFT, top - 5, f"Slab {values.text('form.thickness')} thick")
    if len(posts) > 1 and posts[1] - posts[0] > 44 and (not brace.run or brace.run * scale > 44):
        sheet.across(posts[0], posts[1], base + 12, values.like("shores.spacing", (posts[1] - posts[0]) / scale))
    if labels := [each.label for each in (sheathing, joists, stringers, shores, lacing, mudsill) if each.described]:
        sheet.note(f"From the top down: {'; '.join(labels)}{values.phrase(', {} long', 'mudsill.length')}.")
    positions_note(sheet, values, "shores", "from this edge")
    brace_notes(sheet, values)
    return sheet.drawing("section", "Section at the edge of the slab form, along a stringer")
