"""The envelope of lateral pressure over the height of the form."""

from waler.documents.drawings.values import Values
from waler.documents.render.sheet import DASHED, DOTTED, GREY, PALE, Drawing, Sheet

_LEFT, _TOP, _WIDE, _TALL = 58, 22, 250, 180


def pressure_envelope(values: Values) -> Drawing:
    values.kind("wall", "column")
    height, greatest, liquid = map(values.size, ("form.height", "pressure.max", "pressure.liquid_head"))
    share = min(1.0, values.size("pressure.depth_of_max") / height)
    rating = values.size_or("form.rated_pressure", 0.0)
    scale = _WIDE / max(greatest, liquid, rating)
    # What liquid head does not explain at the knee (surge, allowances) is drawn over the whole height.
    added = greatest - liquid * share if greatest > liquid * share * 1.001 else 0.0
    knee, base, right = _TOP + _TALL * share, _TOP + _TALL, _LEFT + greatest * scale

    sheet = Sheet()
    outline = (_LEFT, _TOP), (_LEFT + added * scale, _TOP), (right, knee), (right, base), (_LEFT, base)
    sheet.shape(*outline, fill=PALE, weight=1.3, part="envelope")
    for step in range(1, 9):
        down = step / 9
        reach = (added + (greatest - added) * min(1.0, down / share)) * scale
        if reach > 12:
            sheet.arrow((_LEFT + reach, _TOP + _TALL * down), (_LEFT, _TOP + _TALL * down), 0.4)
    sheet.box(_LEFT - 4, _TOP, 4, _TALL, GREY)
    sheet.line((_LEFT, _TOP), (_LEFT + liquid * scale, base), weight=1, dash=DASHED, part="liquid head")
    sheet.upward(18, _TOP, base, values.text("form.height"))
    if share < 0.999:
        sheet.upward(42, _TOP, knee, values.text("pressure.depth_of_max"))
    if rating:
        x = _LEFT + rating * scale
        sheet.line((x, _TOP - 5), (x, base), weight=1.4, dash=DOTTED, part="rating")
        sheet.text(x, _TOP - 9, "Rating", "middle")
    sheet.across(_LEFT, right, base + 9, values.text("pressure.max"))
    sheet.note(f"Design pressure, at most {values.text('pressure.max')}", key="")
    sheet.note(f"Full liquid head, {values.text('pressure.liquid_head')} at the base", key=DASHED)
    if rating:
        sheet.note(f"Rating of the form, {values.text('form.rated_pressure')}", key=DOTTED)
    if added:
        sheet.note(f"The {values.like('pressure.max', added)} above liquid head is drawn over the whole height.")
    return sheet.drawing("pressure", "Lateral pressure of the concrete over the height of the form")
