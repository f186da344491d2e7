"""Runs a procedure for a rule."""

import math
from collections.abc import Sequence

from waler.language.values import Numbers, Record
from waler.mechanics import PROCEDURES


def call_procedure(name: str, arguments: Sequence[float | Numbers]) -> float | Numbers | Record:
    """Raises ArithmeticError, with the cause in plain words, where there is no finite result."""
    procedure = PROCEDURES[name]
    results = procedure.function(*arguments)
    fields: dict[str, float | Numbers] = {}
    for slot in procedure.results:
        result = results[slot.name]
        field = fields[slot.name] = Numbers(result) if isinstance(result, Sequence) else float(result)
        if not all(map(math.isfinite, field if isinstance(field, Numbers) else (field,))):
            raise ArithmeticError("gives a number too large to hold")
    return Record(name, tuple(arguments), fields) if procedure.gives_record else field
