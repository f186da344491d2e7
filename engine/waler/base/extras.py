"""Tells a user how to install an optional part of Waler."""

from importlib.util import find_spec

from waler.base.errors import InputError
from waler.base.text import join_words


def require_extra(extra: str, *modules: str) -> None:
    """Raises InputError unless each of the extra's top-level `modules` is installed."""
    if absent := [module for module in modules if find_spec(module) is None]:
        raise InputError(
            f"This needs the '{extra}' extra ({join_words(absent)}). "
            f'In your checkout of Waler, run: pip install ".[{extra}]"'
        )
