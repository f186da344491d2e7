"""Numerical procedures that rules call by name, like functions. They hold no figure of a specification."""

from waler.mechanics.beam_procedure import CONTINUOUS_BEAM
from waler.mechanics.procedure import Procedure
from waler.mechanics.shoring import SHORING

PROCEDURES: dict[str, Procedure] = {procedure.name: procedure for procedure in (CONTINUOUS_BEAM, *SHORING)}
