"""The options that commands share."""

from collections.abc import Callable

import click

from waler.base.units import SYSTEMS

edition_option = click.option("--edition", metavar="NAME", help="The edition to use; `waler editions` lists them.")
spec_option = click.option("--spec", metavar="DIR", help="A folder of your own that holds more editions.")
units_option = click.option(
    "--units", type=click.Choice(SYSTEMS, case_sensitive=False), help="The units that results are shown in."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
job_option = click.option("--job", metavar="JOB", help="Take facts from this job file.")
element_option = click.option("--element", metavar="NAME", help="Which element of the job, if it has several.")
overrides_argument = click.argument("overrides", nargs=-1, metavar="[FACT=VALUE]...")
only_option = click.option(
    "--only", multiple=True, metavar="SECTION", help="Make only the checks under this section. Repeatable."
)


def element_options(command: Callable[..., None]) -> Callable[..., None]:
    """For a command that asks about one element, from a job or from the command line alone."""
    for option in (json_option, units_option, spec_option, edition_option, element_option, job_option):
        command = option(command)
    return command
