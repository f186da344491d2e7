"""The table of commands, and the one place where an error becomes a message and an exit status."""

import contextlib
import gc
import os
import sys
from importlib import import_module
from typing import Any

import click

from waler.base.errors import WalerError
from waler.base.text import did_you_mean
from waler.base.version import __version__
from waler.cli import status
from waler.cli.terminal import complain, harmless

COMMANDS = {
    "check": "waler.cli.check:check",
    "eval": "waler.cli.answers:evaluate",
    "explain": "waler.cli.answers:explain",
    "solve": "waler.cli.solve:solve",
    "report": "waler.cli.report:report",
    "batch": "waler.cli.batch:batch",
    "show": "waler.cli.show:show",
    "search": "waler.cli.lists:search",
    "facts": "waler.cli.lists:facts",
    "sections": "waler.cli.lists:sections",
    "editions": "waler.cli.lists:editions",
    "new": "waler.cli.new:new",
    "serve": "waler.cli.serve:serve",
    "test": "waler.cli.scenarios:test",
    "diff": "waler.cli.diff:diff",
    "publish": "waler.cli.publish:publish",
    "fmt": "waler.cli.fmt:fmt",
    "lint": "waler.cli.lint:lint",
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
