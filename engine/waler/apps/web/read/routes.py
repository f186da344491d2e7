"""What the Read view asks of the server. These routes are the page's own, and not public."""

from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response

from waler.apps.web.api import Shelf
from waler.apps.web.guard import Reply
from waler.apps.web.read.book import Book, book_of, element_id
from waler.base.errors import InputError
from waler.documents.render import html
from waler.evaluate.reference.names import is_name, list_facts
from waler.evaluate.reference.provision import describe_provision
from waler.evaluate.reference.search import search_edition
from waler.language.plan.plan import Plan

_MOST_RESULTS = 40

Words = Annotated[str, Query(max_length=200)]

router = APIRouter()


@router.get("/start")
def start(library: Shelf, request: Request) -> dict[str, Any]:
    """What every view needs before it can draw itself."""
    editions = [{"name": each.name, "title": each.title, "units": each.units} for each in library.offered()]
    return {"editions": editions, "edition": library.default, "editable": request.app.state.editable}


@router.get("/read/published.css")
def published_style() -> Response:
    """The style of a published edition, nested so that it reaches only the text."""
    style = Path(html.__file__).with_name("style.css").read_text(encoding="utf-8")
    return Response(f".published {{\n{style}}}\n", media_type="text/css")


@router.get("/read/chapter")
def chapter(library: Shelf, at: Words = "", edition: str | None = None) -> Response:
    """The contents, and the chapter that holds `at`; or the title page, with the reason."""
    book, problem = book_of(library.plan(edition)), None
    try:
        index, address = book.find(at)
    except InputError as error:
        index, address, problem = 0, "", str(error).replace("`waler sections` lists them.", "Try the search.")
    return Reply(
        {
            "contents": [{"address": first.address, "title": first.title} for first, *_ in book.chapters],
            "chapter": index,
            "passages": _passages(book, index),
            "address": address,
            "target": element_id(address),
            "problem": problem,
        }
    )


@router.get("/read/search")
def search(library: Shelf, words: Words, edition: str | None = None) -> dict[str, Any]:
    plan = library.plan(edition)
    found = search_edition(plan, words, _MOST_RESULTS)
    return {**found, "results": [{**each, "address": _home(plan, each)} for each in found["results"]]}


def _home(plan: Plan, result: dict[str, Any]) -> str | None:
    """A fact that no section declares is found where it is first used."""
    if result["kind"] == "amendment":
        return str(result["name"])
    if result["section"] in plan.provisions:
        return str(result["section"])
    fact = list_facts(plan, result["name"])["facts"][0]
    return next(iter([*fact["computed_by"], *fact["used_by"]]), None)


@lru_cache(maxsize=64)
def _passages(book: Book, index: int) -> list[dict[str, Any]]:
    return [
        {
            "address": each.address,
            "title": each.title,
            "level": each.level,
            "html": book.html(each),
            "provision": _relations(book.plan, each.address) if each.address in book.plan.provisions else None,
        }
        for each in book.chapters[index]
    ]


def _relations(plan: Plan, section: str) -> dict[str, Any]:
    def label(name: str) -> str:
        return (is_name(plan, name) and plan.quantity(name).label) or name

    described = describe_provision(plan, plan.provisions[section])
    return {
        "uses": [{**each, "label": label(each["name"])} for each in described["uses"]],
        "used_by": [
            {**each, "title": plan.provisions[each["section"]].title, "labels": [*map(label, each["names"])]}
            for each in described["used_by"]
        ],
    }
