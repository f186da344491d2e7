"""What the Read view asks of the server. These routes are the page's own, and not public."""

from typing import Any

from fastapi import APIRouter, Request

from waler.web.api import Shelf

router = APIRouter()


@router.get("/start")
def start(library: Shelf, request: Request) -> dict[str, Any]:
    """What every view needs before it can draw itself."""
    editions = [{"name": each.name, "title": each.title, "units": each.units} for each in library.editions()]
    return {"editions": editions, "edition": library.default, "editable": request.app.state.editable}
