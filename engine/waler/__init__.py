"""Waler runs a design specification for concrete formwork from its rule files.

The names in `__all__` are the public interface. Every module and subpackage is private.
"""

from waler.base.errors import InputError, RuleError, WalerError
from waler.base.version import __version__ as __version__
from waler.interpret.answer import Answer
from waler.interpret.report import Report
from waler.spec import Spec, load

__all__ = ["Answer", "InputError", "Report", "RuleError", "Spec", "WalerError", "load"]
