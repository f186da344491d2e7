"""The section of a wall form, and the elevation and plan of a column form."""

from waler.documents.drawings.members import brace_notes, brace_of, draw_brace, member, positions_note
from waler.documents.drawings.values import Unknown, Values
from waler.documents.render.sheet import BLACK, GREY, PALE, WHITE, Drawing, Point, Sheet

_LEFT, _TOP, _WIDE, _TALL = 30, 26, 160, 210
_PANEL = 3
"""How thick a panel is drawn, whose thickness no job gives."""


def upright_section(values: Values) -> Drawing:
    kind = values.kind("wall", "column")
    height, thickness = values.size("form.height"), values.size("form.thickness")
    names = ("studs", "wales", "ties") if kind == "wall" else ("battens", "clamps", "")
    sheathing, studs, wales, ties = (member(values, part) for part in ("sheathing", *names))
    framed = any(each.described for each in (sheathing, studs, wales))
    brace, strongbacks = brace_of(values), member(values, "strongbacks")
    side = sheathing.depth + studs.depth + wales.depth
    form, above = thickness + 2 * side + strongbacks.depth, max(height, brace.rise)
    scale = min(_TALL / (above + brace.block_height), _WIDE / (brace.overhang(form) + form + brace.reach))
    left = _LEFT + brace.overhang(form) * scale
    # A low form stands under its labels, not among them.
    base = max(_TOP + above * scale, 140 if framed else 0)
    top, tall = base - height * scale, height * scale
    out = side * scale if framed else _PANEL
    near = left + out
    far = near + thickness * scale

    sheet = Sheet()
    labels: list[tuple[Point, str]] = []
    sheet.box(near, top, far - near, tall, PALE, "concrete")

    def on_both_faces(start: float, depth: float, y: float, high: float, fill: str, part: str) -> float:
        sheet.box(near - start - depth, y, depth, high, fill, part)
        sheet.box(far + start, y, depth, high, fill, part)
        return far + start + depth / 2

    if not framed and values.known("form.rated_pressure"):
        x = on_both_faces(0, _PANEL, top, tall, GREY, "panel")
        labels.append(((x, top + min(8, tall / 2)), f"Panel rated {values.text('form.rated_pressure')}"))
    levels = [base - place * scale for place in reversed(wales.places(height))]
    start = 0.0
    for layer, part, fill, down in ((sheathing, "sheathing", BLACK, 0.1), (studs, names[0], WHITE, 0.5)):
        if layer.described:
            x = on_both_faces(start, layer.depth * scale, top, tall, fill, part)
            labels.append(((x, top + down * (levels[0] - top if levels else tall / 4)), layer.label))
            start += layer.depth * scale
    for y in levels:
        high = wales.width * scale
        if kind == "column":
            sheet.box(left, y - high / 2, far + out - left, high, GREY, names[1])
        else:
            on_both_faces(start, wales.depth * scale, y - high / 2, high, GREY, names[1])
        if ties.described:
            sheet.line((left - 2, y), (far + out + 2, y), weight=0.7, part="ties")
    if levels:
        labels.append(((far + out, levels[0]), wales.label))
        if ties.described:
            labels.append(((far + out + 2, levels[min(1, len(levels) - 1)]), ties.label))

    back = far + out
    if strongbacks.described:
        deep = strongbacks.depth * scale or _PANEL
        sheet.box(back, top, deep, tall, WHITE, "strongbacks")
        labels.append(((back + deep / 2, sum(levels[1:3]) / 2 if levels[2:] else top + tall / 2), strongbacks.label))
        back += deep

    right = back + brace.reach * scale
    sheet.ground(left - 8, back, base)
    draw_brace(sheet, values, brace, (back, base), scale, right)
    sheet.upward(16, top, base, values.text("form.height"))
    sheet.across(near, far, top - 6, "")
    sheet.text((near + far) / 2, top - 12, values.text("form.thickness"), "middle")
    sheet.callouts(min(max(right + 44, 150), 236), 14, labels)
    positions_note(sheet, values, names[1], "above the base")
    brace_notes(sheet, values)
    return sheet.drawing(
        "section", "Section through the wall form" if kind == "wall" else "Elevation of the column form"
    )


def column_plan(values: Values) -> Drawing:
    values.kind("column")
    length, thickness = values.size("form.length"), values.size("form.thickness")
    sheathing, battens, clamps = (member(values, part) for part in ("sheathing", "battens", "clamps"))
    if not sheathing.described:
        raise Unknown("sheathing")
    side = sheathing.depth + battens.depth + clamps.depth
    scale = 180 / (max(length, thickness) + 2 * side)
    wide, tall, out = length * scale, thickness * scale, side * scale
    left, top = _LEFT + out, 22 + out
    skin, deep, yoke = sheathing.depth * scale, battens.depth * scale, clamps.depth * scale

    sheet = Sheet()
    labels: list[tuple[Point, str]] = [((left + wide + skin / 2, top), sheathing.label)]
    if clamps.described:
        for y in (top - out, top + tall + skin + deep):
            sheet.box(left - out, y, wide + 2 * out, yoke, GREY, "clamps")
        for x in (left - out, left + wide + skin + deep):
            sheet.box(x, top - skin - deep, yoke, tall + 2 * (skin + deep), GREY, "clamps")
        labels.append(((left + wide + out - yoke / 2, top + tall), clamps.label))
    sheet.box(left - skin, top - skin, wide + 2 * skin, tall + 2 * skin, BLACK, "sheathing")
    sheet.box(left, top, wide, tall, PALE, "concrete")
    face = battens.width * scale
    # Positions are those on the wider side.
    evenly = battens._replace(positions=(), first=None)
    along, across = (battens if side >= max(length, thickness) else evenly for side in (length, thickness))
    for place in along.places(length):
        for y in (top - skin - deep, top + tall + skin):
            sheet.box(left + place * scale - face / 2, y, face, deep, WHITE, "battens")
    places = [top + place * scale for place in across.places(thickness)]
    for y in places:
        for x in (left - skin - deep, left + wide + skin):
            sheet.box(x, y - face / 2, deep, face, WHITE, "battens")
    if places:
        labels.append(((left + wide + skin + deep / 2, places[0]), battens.label))
    sheet.upward(18, top, top + tall, values.text("form.thickness"))
    sheet.across(left, left + wide, top + tall + out + 10, values.text("form.length"))
    sheet.callouts(236, 30, labels)
    positions_note(sheet, values, "battens", "from one edge of the wider side")
    sheet.note(values.phrase("Clamps span {} between corners.", "clamps.design_span") if clamps.described else "")
    return sheet.drawing("plan", "Plan of the column form")
