"""The questions that rules can ask about load sharing between floors."""

from functools import lru_cache

from waler.base.numbers import equal
from waler.base.units import PLAIN
from waler.mechanics.load_sharing import CAST, CLEAR, RESHORE, STRIP, Building, State, history
from waler.mechanics.procedure import SHARED, Arguments, Procedure, Refused, Slot, Steps, Words

_MOST_FLOORS = 200
_ACTIONS = {CAST: "Cast floor", CLEAR: "Live load off floor", STRIP: "Strip floor", RESHORE: "Reshore floor"}

_BUILDING = (
    *(Slot(name, PLAIN) for name in Building._fields[:3]),
    *(Slot(name, SHARED) for name in Building._fields[3:]),
)
_MOMENT = (Slot("floors_down", PLAIN), Slot("stripping", PLAIN))
_PEAKS = (
    Slot("slab_load", SHARED, label="Greatest load on a slab", never_negative=True),
    Slot("shore_load", SHARED, label="Greatest load on a level of shores", never_negative=True),
    Slot("reshore_load", SHARED, label="Greatest load on a level of reshores", never_negative=True),
)
_BY_FLOORS_DOWN = (
    Slot("casting_loads", SHARED, True, "Greatest load while casting, from the newest slab down", never_negative=True),
    Slot("casting_floors", PLAIN, True, "First floor to carry each of those loads", never_negative=True),
    Slot(
        "stripping_loads", SHARED, True, "Greatest load while stripping, from the newest slab down", never_negative=True
    ),
    Slot("stripping_floors", PLAIN, True, "First floor to carry each of those loads", never_negative=True),
)


def building_of(*numbers: float) -> Building:
    floors, shored, reshored, slab, forms, reshore_weight, live = numbers[: len(_BUILDING)]
    if any(count % 1 for count in (floors, shored, reshored)) or min(floors, shored) < 1 or min(numbers) < 0:
        raise Refused("needs whole numbers of floors and levels, at least one shored, and no negative load")
    if max(floors, shored, reshored) > _MOST_FLOORS:
        raise Refused(f"follows at most {_MOST_FLOORS} floors")
    return Building(int(floors), int(shored), int(reshored), slab, forms, reshore_weight, live)


def step_name(state: State) -> str:
    return f"{_ACTIONS[state.action]} {state.floor}"


def load_sharing(*numbers: float) -> dict[str, float | list[float]]:
    building = building_of(*numbers)
    results: dict[str, float | list[float]] = dict(_peaks(building))
    for stage in ("casting", "stripping"):
        worst = _worst_by_floors_down(building, stage == "stripping")
        results[f"{stage}_loads"] = [load for load, _ in worst]
        results[f"{stage}_floors"] = [float(floor) for _, floor in worst]
    return results


def _peaks(building: Building) -> dict[str, float]:
    levels = zip(*((state.slabs, state.shores, state.reshores) for state in history(building)), strict=True)
    return {
        slot.name: max((load for loads in states for load in loads.values()), default=0.0)
        for slot, states in zip(_PEAKS, levels, strict=True)
    }


@lru_cache(maxsize=32)
def _worst_by_floors_down(building: Building, stripping: bool) -> tuple[tuple[float, int], ...]:
    """For a slab so many cycles old, the greatest load that any carries at that stage, and the first floor to do so."""
    states = [state for state in history(building) if (state.action in (STRIP, RESHORE)) == stripping]
    worst = []
    for down in range(max(state.cycle for state in states)):
        loads = [
            (state.slabs.get(state.cycle - down, 0.0), state.cycle - down) for state in states if state.cycle > down
        ]
        greatest = max(load for load, _ in loads)
        worst.append((greatest, next(floor for load, floor in loads if equal(load, greatest))))
    return tuple(worst)


def _peak(*numbers: float) -> dict[str, float]:
    return _peaks(building_of(*numbers))


def _worst_at(*numbers: float) -> dict[str, float]:
    floors_down, stripping = numbers[len(_BUILDING) :]
    worst = _worst_by_floors_down(building_of(*numbers), bool(stripping))
    load, floor = worst[int(floors_down)] if floors_down < len(worst) else (0.0, 0)
    return {"load": load, "floor": float(floor)}


def _steps(numbers: Arguments, word: Words) -> Steps:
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
    Procedure("load_sharing", _BUILDING, _PEAKS + _BY_FLOORS_DOWN, load_sharing, _steps),
    *(Procedure(f"peak_{slot.name}", _BUILDING, (slot,), _peak, _steps) for slot in _PEAKS),
    Procedure("slab_load_at", _BUILDING + _MOMENT, (Slot("load", SHARED, never_negative=True),), _worst_at, _steps),
    Procedure("loaded_floor_at", _BUILDING + _MOMENT, (Slot("floor", PLAIN, never_negative=True),), _worst_at, _steps),
)
