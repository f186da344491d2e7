"""`waler test`."""

import json

import click

from waler.cli.options import edition_option, json_option, spec_option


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
        click.echo(
            json.dumps({"schema": SCHEMA, **counts, "scenarios": [each.to_dict() for each in results]}, indent=2)
        )
    else:
        text = "\n\n".join([*map(str, failed), "{passed} passed, {failed} failed".format(**counts)])
        click.echo("".join(char if char.isprintable() or char == "\n" else ascii(char)[1:-1] for char in text))
    if failed:
        raise SystemExit(1)
