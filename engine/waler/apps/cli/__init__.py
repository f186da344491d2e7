"""The `waler` command. A command's module is imported only when it is run."""

from waler.apps.cli.group import main

__all__ = ["main"]
