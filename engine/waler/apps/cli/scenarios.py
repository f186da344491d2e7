"""`waler test`."""

import click

from waler.apps.cli import status
from waler.apps.cli.options import edition_option, json_option, spec_option
from waler.apps.cli.terminal import say, say_json


@click.command()
@click.argument("features", nargs=-1, metavar="[FEATURE]...")
@click.option("--coverage", is_flag=True, help="List the rules that no scenario reaches.")
@edition_option
@spec_option
@json_option
def test(features: tuple[str, ...], coverage: bool, edition: str | None, spec: str | None, as_json: bool) -> None:
    """Run Gherkin scenarios.

    Each FEATURE is a file or a folder; the default is ./features.
    """
    # pytest is slow to import, and no other command needs it.
    from waler.apps.cli.inputs import chosen_edition
    from waler.committee.scenarios.coverage import Coverage
    from waler.committee.scenarios.features import read_examples
    from waler.committee.scenarios.runner import run_examples
    from waler.committee.scenarios.world import Run
    from waler.evaluate.interpret.answer import SCHEMA
    from waler.language.plan.sources import read_sources

    examples = read_examples(features or ["features"])
    if spec is not None:
        read_sources(spec)
    run = Run(edition, spec, chosen_edition(edition, spec), coverage)
    asked_for = [] if edition is None else [run.plan(edition)]
    results = run_examples(examples, run)
    failed = [result for result in results if result.failure]
    counts = {"passed": len(results) - len(failed), "failed": len(failed)}
    covered = Coverage(asked_for or run.plans_used(), run.reached, spec) if coverage else None
    if as_json:
        measured = {"coverage": covered.to_dict()} if covered else {}
        say_json({"schema": SCHEMA, **counts, "scenarios": [result.to_dict() for result in results], **measured})
    else:
        say(
            "\n\n".join(
                [
                    *map(str, failed),
                    *([str(covered)] if covered else []),
                    "{passed} passed, {failed} failed".format(**counts),
                ]
            )
        )
    click.get_current_context().exit(status.FAILED if failed or (covered and not covered.complete) else status.OK)
