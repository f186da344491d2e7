"""`waler test`."""

import click

from waler.cli import status
from waler.cli.options import edition_option, json_option, spec_option
from waler.cli.terminal import say, say_json


@click.command()
@click.argument("features", nargs=-1, metavar="[FEATURE]...")
@edition_option
@spec_option
@json_option
def test(features: tuple[str, ...], edition: str | None, spec: str | None, as_json: bool) -> None:
    """Run Gherkin scenarios.

    Each FEATURE is a file or a folder; the default is ./features.
    """
    # pytest is slow to import, and no other command needs it.
    from waler.gherkin.features import read_examples
    from waler.gherkin.runner import run_examples
    from waler.gherkin.world import Run
    from waler.interpret.answer import SCHEMA
    from waler.plan.sources import read_sources

    examples, run = read_examples(features or ["features"]), Run(edition, spec)
    if edition is not None:
        run.plan(edition)
    elif spec is not None:
        read_sources(spec)
    results = run_examples(examples, run)
    failed = [result for result in results if result.failure]
    counts = {"passed": len(results) - len(failed), "failed": len(failed)}
    if as_json:
        say_json({"schema": SCHEMA, **counts, "scenarios": [result.to_dict() for result in results]})
    else:
        say("\n\n".join([*map(str, failed), "{passed} passed, {failed} failed".format(**counts)]))
    click.get_current_context().exit(status.FAILED if failed else status.OK)
