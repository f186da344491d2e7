"""The table of commands, and the one place where an error becomes a message and an exit status."""

import contextlib
import gc
import os
import sys
from importlib import import_module
from typing import Any

import click

from waler.apps.cli import status
from waler.apps.cli.terminal import complain, harmless
from waler.base.errors import WalerError
from waler.base.text import did_you_mean
from waler.base.version import __version__

COMMANDS = {
    "check": "waler.apps.cli.check:check",
    "eval": "waler.apps.cli.answers:evaluate",
    "explain": "waler.apps.cli.answers:explain",
    "solve": "waler.apps.cli.solve:solve",
    "report": "waler.apps.cli.report:report",
    "batch": "waler.apps.cli.batch:batch",
    "show": "waler.apps.cli.show:show",
    "search": "waler.apps.cli.lists:search",
    "facts": "waler.apps.cli.lists:facts",
    "sections": "waler.apps.cli.lists:sections",
    "editions": "waler.apps.cli.lists:editions",
    "new": "waler.apps.cli.new:new",
    "serve": "waler.apps.cli.serve:serve",
    "test": "waler.apps.cli.scenarios:test",
    "diff": "waler.apps.cli.diff:diff",
    "publish": "waler.apps.cli.publish:publish",
    "fmt": "waler.apps.cli.fmt:fmt",
    "lint": "waler.apps.cli.lint:lint",
}


class _Commands(click.Group):
    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """The whole process. Nearly all that it makes lives to the end, so looking for garbage is mostly wasted."""
        gc.set_threshold(50_000)
        try:
            return super().__call__(*args, **kwargs)
        finally:
            gc.freeze()  # spares the search that Python makes as it exits

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            if ctx.resilient_parsing:
                return None
            ctx.fail(f"There is no command '{cmd_name}'.{did_you_mean(cmd_name, COMMANDS)}")
        module, _, name = COMMANDS[cmd_name].partition(":")
        command: click.Command = getattr(import_module(module), name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        """Left to Click, each of these would exit 1, which means that a check has failed."""
        try:
            return super().invoke(ctx)
        except click.UsageError as error:
            if (message := harmless(error.format_message())) != error.format_message():
                raise click.UsageError(message, error.ctx) from None
            raise
        except BrokenPipeError:
            _drop_output()
            ctx.exit(status.BROKEN_PIPE)
        except (KeyboardInterrupt, click.Abort):
            complain("Interrupted.")
            ctx.exit(status.INTERRUPTED)
        except WalerError as error:
            complain(str(error))
            ctx.exit(status.BAD_INPUT)
        except OSError as error:
            complain(f"{error.filename or 'waler'}: {error.strerror or error}.")
            _drop_output()
            ctx.exit(status.BAD_INPUT)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Exception as error:
            if os.environ.get("WALER_DEBUG"):
                raise
            complain(f"A fault in Waler stopped this run, so there is no result: {error!r}. WALER_DEBUG=1 shows where.")
            ctx.exit(status.OWN_FAULT)


def _drop_output() -> None:
    """Python flushes once more as it exits, and would meet the same error."""
    with contextlib.suppress(OSError, ValueError):
        descriptor = sys.stdout.fileno()
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


@click.group("waler", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="waler %(version)s")
def main() -> None:
    """Check a job against a design specification, with every number traced to its section.

    Waler is not an ACI product, the specification is an unadopted draft, and a design needs a qualified engineer.

    Exit status: 0 pass or determined, 1 fail, 2 bad input, 3 incomplete or not determined.
    """
