"""Waler runs a design specification for concrete formwork from its rule files.

The names in `__all__` are the public interface. Every module and subpackage is private.
"""

from waler.api import Spec, load
from waler.base.errors import InputError, RuleError, WalerError
from waler.base.version import __version__ as __version__
from waler.evaluate.interpret.answer import Answer
from waler.evaluate.interpret.report import Report

__all__ = ["Answer", "InputError", "Report", "RuleError", "Spec", "WalerError", "load"]
