"""`waler show`: a provision, the sections under a prefix, or an amendment."""

from typing import Any

import click

from waler.apps.cli import options
from waler.apps.cli.inputs import chosen_plan
from waler.apps.cli.page import WARNING, Page
from waler.apps.cli.terminal import say_json
from waler.evaluate.reference.lookup import look_up

Data = dict[str, Any]


@click.command()
@click.argument("section", nargs=-1, required=True, metavar="SECTION")
@options.edition_option
@options.spec_option
@options.json_option
def show(section: tuple[str, ...], edition: str | None, spec: str | None, as_json: bool) -> None:
    """Print a provision with its commentary and rules.

    SECTION can also be the number of an equation or table, R and a section for its commentary, a prefix, or the
    id of an amendment.
    """
    found = look_up(chosen_plan(edition, spec), " ".join(section))
    if as_json:
        say_json(found)
        return
    page = Page()
    if found["amendment"]:
        _show_amendment(page, found["amendment"])
    if found["provision"]:
        _show_provision(page, found["provision"], found["focus"], found["edition"])
    if found["sections"]:
        page.heading(f"Under {' '.join(section)} in edition {found['edition']}")
        show_sections(page, found["sections"])


def show_sections(page: Page, sections: list[Data]) -> None:
    page.table([(each["section"], each["kind"], each["title"]) for each in sections])


def _show_amendment(page: Page, amendment: Data) -> None:
    page.heading(f"Amendment {amendment['id']}: {amendment['title']}")
    page.field("Changes", ", ".join(amendment["sections"]), "  ")
    page.field("Reason", amendment["reason"], "  ")
    page.field("Evidence", amendment["evidence"], "  ")


def _show_provision(page: Page, provision: Data, focus: list[str], edition: str) -> None:
    page.heading(f"{provision['section']} {provision['title']}")
    origin = f", {'borrowed' if provision['borrowed'] else 'adopted'} from {provision['origin']}"
    page.text(f"{provision['kind'].capitalize()} provision of edition {edition}{origin if provision['origin'] else ''}")
    if provision["kind"] == "reserved":
        page.text("This section is reserved: the specification is silent here.", style=WARNING)
    if provision["kind"] == "attested":
        page.text(f'A job attests it under [attested]: "{provision["section"]}" = "yes: <reason>".')
    if not focus:
        page.block("Text", provision["text"])
    if not focus or "commentary" in focus:
        page.block("Commentary", provision["commentary"] or ("There is none." if focus else None))
    if "commentary" not in focus:
        _show_rules(page, provision, [rule for rule in provision["rules"] if not focus or rule["label"] in focus])
    if focus:
        page.gap()
        page.text(f'`waler show "{provision["section"]}"` prints the whole provision.')
    else:
        _show_apparatus(page, provision)


def _show_rules(page: Page, provision: Data, rules: list[Data]) -> None:
    conditions = provision["conditions"]
    page.items("Applies when", (": ".join(filter(None, (each["name"], each["test"]))) for each in conditions))
    for rule in (rule for rule in rules if not rule["working"]):
        amended = f" (amendment {', '.join(rule['amendments'])})" if rule["amendments"] else ""
        page.heading(f"{': '.join(filter(None, (rule['label'], rule['title'])))}{amended}")
        page.field("Gives" if rule["kind"] != "check" else "Check", ", ".join(rule["gives"]), "  ")
        for line in rule["lines"]:
            page.text(line, "  ")
        if table := rule["table"]:
            page.table(table["rows"], head=table["head"])
    _show_working(page, [rule for rule in rules if rule["working"]])
    page.items("Methods", provision["methods"])
    symbols = dict.fromkeys((each["symbol"], each["name"], each["label"]) for rule in rules for each in rule["symbols"])
    if symbols:
        page.heading("Where")
        page.table(list(symbols))


def _show_working(page: Page, rules: list[Data]) -> None:
    if rules:
        page.heading("Working values")
    for rule in rules:
        amended = f" (amendment {', '.join(rule['amendments'])})" if rule["amendments"] else ""
        page.text(f"{rule['title']} ({', '.join(rule['gives'])}){amended}: {'; '.join(rule['lines'])}", "  ")
        if table := rule["table"]:
            page.table(table["rows"], head=table["head"])


def _show_apparatus(page: Page, provision: Data) -> None:
    page.items(
        "Notes", (" ".join(filter(None, (n["text"], n["when"] and f"When {n['when']}."))) for n in provision["notes"])
    )
    page.items("Terms", (f"{each['term']}: {each['meaning']}" for each in provision["terms"]))
    if notation := provision["notation"]:
        page.heading("Notation")
        page.table([(each["symbol"], each["name"], each["label"], each["unit"]) for each in notation])
    page.items("For the committee", provision["committee"])
    for amendment in provision["amendments"]:
        _show_amendment(page, amendment)
    page.gap()
    uses = (
        each["name"] + (f" ({', '.join(each['sections'])})" if each["sections"] else "") for each in provision["uses"]
    )
    page.field("Uses", ", ".join(uses))
    page.field("Used by", ", ".join(f"{each['section']} ({', '.join(each['names'])})" for each in provision["used_by"]))
    page.field("Source", provision["source"])
