"""Imported once by the workers' fork server, so that each worker starts with the compiler and the rules read."""

import contextlib

import waler.diff.editions
import waler.lint.linter
import waler.web.edit.stages
import waler.web.replies
import waler.web.reporting  # noqa: F401
from waler.base.errors import WalerError
from waler.compile.unit_table import simple_units
from waler.model.files import read_rule_file
from waler.plan.sources import read_sources

simple_units()
with contextlib.suppress(WalerError):
    for _path, _data in read_sources().items():
        read_rule_file(_path, _data)
