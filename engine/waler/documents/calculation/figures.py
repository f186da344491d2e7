"""How drawings are set on a page."""

from collections.abc import Sequence

from waler.documents.render import document as d
from waler.documents.render.sheet import Drawing


def side_by_side(drawings: Sequence[Drawing]) -> list[d.Block]:
    """Narrow drawings stand in pairs."""
    blocks: list[d.Block] = []
    for drawing in drawings:
        last = blocks[-1] if blocks else None
        if isinstance(last, d.Figure) and max(last.width, drawing.width) <= 0.5:
            pair = (d.Figure(each.svg, each.caption, each.width * 2) for each in (last, drawing))
            blocks[-1] = d.Group(list(pair), "beside")
        else:
            blocks.append(d.Figure(drawing.svg, drawing.caption, drawing.width))
    return blocks
