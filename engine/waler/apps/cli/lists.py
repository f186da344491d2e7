"""`waler search`, `facts`, `sections` and `editions`."""

from typing import Any

import click

from waler.apps.cli import options, status
from waler.apps.cli.inputs import chosen_plan
from waler.apps.cli.page import Page
from waler.apps.cli.show import show_sections
from waler.apps.cli.terminal import say_json
from waler.evaluate.reference.editions import describe_editions
from waler.evaluate.reference.lookup import list_sections
from waler.evaluate.reference.names import list_facts
from waler.evaluate.reference.search import search_edition
from waler.language.loading import DEFAULT_EDITION, list_editions


@click.command()
@click.argument("words", nargs=-1, required=True)
@click.option("--limit", type=click.IntRange(min=1), default=15, metavar="N", help="List at most N results (15).")
@options.edition_option
@options.spec_option
@options.json_option
def search(words: tuple[str, ...], limit: int, edition: str | None, spec: str | None, as_json: bool) -> None:
    """Find sections, terms, facts and values by words."""
    found = search_edition(chosen_plan(edition, spec), " ".join(words), limit)
    results, page = found["results"], Page()
    if as_json:
        say_json(found)
    elif not results:
        page.text(f"Nothing in edition {found['edition']} matches '{found['query']}'. Try fewer or shorter words.")
    else:
        page.heading(f"{len(results)} of {found['total']} found in edition {found['edition']}, best first")
        # A working value is told in full only if it is what was asked for, or if nothing else matches.
        shown = [each for each in results if not each["working"] or each["name"] == found["query"]] or results
        for each in shown:
            place = f", {each['section']}" if each["section"] and each["kind"] != "section" else ""
            page.text(f"{each['name']}  {each['title']} ({each['kind']}{place})")
            if each["excerpt"]:
                page.text(each["excerpt"], "    ", "    ")
        page.gap()
        page.field("Working values", ", ".join(each["name"] for each in results if each not in shown))
    raise click.exceptions.Exit(status.OK if results else status.OPEN)


@click.command()
@click.argument("name", required=False)
@options.edition_option
@options.spec_option
@options.units_option
@options.json_option
def facts(name: str | None, edition: str | None, spec: str | None, units: str | None, as_json: bool) -> None:
    """List the facts that a job can give.

    NAME is a prefix, or one fact, value or check to describe in full.
    """
    found = list_facts(chosen_plan(edition, spec), name, units)
    listed, page = found["facts"], Page()
    if as_json:
        say_json(found)
    elif [each["name"] for each in listed] == [name]:
        _show_fact(page, listed[0], found["edition"])
    else:
        page.heading(f"Facts of edition {found['edition']}")
        page.table([(each["name"], _summary(each)) for each in listed])


def _summary(fact: dict[str, Any]) -> str:
    default = f"; default {fact['default']}" if fact["default"] else ""
    return f"{fact['label']} ({fact['expects']}{default})"


def _show_fact(page: Page, fact: dict[str, Any], edition: str) -> None:
    page.heading(f"{fact['name']}: {fact['label']}")
    page.text(f"A {'working ' * fact['working']}{fact['kind']} of edition {edition}")
    if fact["description"]:
        page.prose(fact["description"], "")
    page.gap()
    types = {"flag": "yes or no", "whole": "whole number", "list": f"list, {fact['items']}"}
    page.field("Type", types.get(fact["type"], fact["type"]))
    page.field("Symbol", fact["symbol"])
    page.field("Unit", fact["unit"])
    page.field("Plausible range" + " of each" * (fact["type"] == "list"), fact["range"] and fact["range"]["text"])
    page.field("Choices", ", ".join(f'"{choice}"' for choice in fact["choices"]))
    page.field("Also spelled", ", ".join(f'"{other}" for "{choice}"' for other, choice in fact["spellings"].items()))
    page.field("Default", fact["default"])
    page.field("Cases", "; ".join(fact["cases"]))
    page.field("Unless given, computed by" if fact["kind"] == "fact" else "Computed by", ", ".join(fact["computed_by"]))
    page.field("Used by", ", ".join(fact["used_by"]))
    if fact["results"]:
        page.heading("Results")
        page.table([(each["name"], each["label"], each["unit"]) for each in fact["results"]])


@click.command()
@click.option("--adopted", is_flag=True, help="Add the sections adopted from standards and other editions.")
@options.edition_option
@options.spec_option
@options.json_option
def sections(adopted: bool, edition: str | None, spec: str | None, as_json: bool) -> None:
    """List an edition's sections."""
    found = list_sections(chosen_plan(edition, spec), adopted=adopted)
    if as_json:
        say_json(found)
        return
    page = Page()
    page.heading(f"Sections of edition {found['edition']}")
    show_sections(page, found["sections"])


@click.command()
@options.spec_option
@options.json_option
def editions(spec: str | None, as_json: bool) -> None:
    """List the editions, and what each does not cover."""
    found = describe_editions(list_editions(spec), DEFAULT_EDITION)
    if as_json:
        say_json(found)
        return
    page = Page()
    for each in found["editions"]:
        page.heading(f"{each['name']}{' (default)' if each['default'] else ''}: {each['title']}")
        if each["description"]:
            page.prose(each["description"])
        page.field("Extends", each["extends"], "  ")
        page.field("Adopts", ", ".join(each["adopts"]), "  ")
        page.field("Does not cover", each["excludes"], "  ")
