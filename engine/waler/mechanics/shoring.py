"""The questions that rules can ask about load sharing between floors."""

from collections.abc import Callable

from waler.base.numbers import equal
from waler.base.procedure import Parameter, Procedure, Refused, Steps
from waler.mechanics.load_sharing import CAST, CLEAR, RESHORE, STRIP, Building, State, history

_MOST_FLOORS = 200
_ACTIONS = {CAST: "Cast floor", CLEAR: "Live load off floor", STRIP: "Strip floor", RESHORE: "Reshore floor"}

_BUILDING = (
    *(Parameter(name, measured=False) for name in Building._fields[:3]),
    *(Parameter(name, measured=True) for name in Building._fields[3:]),
)
_MOMENT = (Parameter("floors_down", measured=False), Parameter("stripping", measured=False))


def building_of(*numbers: float) -> Building:
    floors, shored, reshored, slab, forms, reshore_weight, live = numbers[: len(_BUILDING)]
    if any(count % 1 for count in (floors, shored, reshored)) or min(floors, shored) < 1 or min(numbers) < 0:
        raise Refused("needs whole numbers of floors and levels, at least one shored, and no negative load")
    if max(floors, shored, reshored) > _MOST_FLOORS:
        raise Refused(f"follows at most {_MOST_FLOORS} floors")
    return Building(int(floors), int(shored), int(reshored), slab, forms, reshore_weight, live)


def step_name(state: State) -> str:
    return f"{_ACTIONS[state.action]} {state.floor}"


def _peak(loads: Callable[[State], dict[int, float]]) -> Callable[..., float]:
    def peak(*numbers: float) -> float:
        return max((load for state in history(building_of(*numbers)) for load in loads(state).values()), default=0.0)

    return peak


def _worst_at(*numbers: float) -> tuple[float, int]:
    """The greatest load on a slab so many cycles old, while casting or else while stripping, and its first floor."""
    floors_down, stripping = numbers[len(_BUILDING) :]
    loads = [
        (state.slabs.get(floor, 0.0), floor)
        for state in history(building_of(*numbers))
        if (state.action in (STRIP, RESHORE)) == bool(stripping) and (floor := state.cycle - int(floors_down)) > 0
    ]
    greatest = max((load for load, _ in loads), default=0.0)
    return greatest, next((floor for load, floor in loads if equal(load, greatest)), 0)


def _steps(numbers: tuple[float, ...], word: Callable[[float], str]) -> Steps:
    def listed(loads: dict[int, float]) -> str:
        return ", ".join(f"{floor}: {word(load)}" for floor, load in sorted(loads.items(), reverse=True))

    rows = []
    for state in history(building_of(*numbers)):
        lowest = min(state.floor, *state.shores, *state.reshores, state.floor) - 1
        working = {floor: load for floor, load in state.slabs.items() if floor >= lowest}
        rows.append((step_name(state), listed(working), listed(state.shores), listed(state.reshores)))
    return Steps(
        "Load sharing between floors", ("Step", "On each floor", "In its shores", "In its reshores"), tuple(rows)
    )


SHORING = (
    Procedure("peak_slab_load", _BUILDING, _peak(lambda state: state.slabs), _steps),
    Procedure("peak_shore_load", _BUILDING, _peak(lambda state: state.shores), _steps),
    Procedure("peak_reshore_load", _BUILDING, _peak(lambda state: state.reshores), _steps),
    Procedure("slab_load_at", _BUILDING + _MOMENT, lambda *numbers: _worst_at(*numbers)[0], _steps),
    Procedure(
        "loaded_floor_at", _BUILDING + _MOMENT, lambda *numbers: float(_worst_at(*numbers)[1]), _steps, measured=False
    ),
)
