"""The load on each floor at each step of a shoring schedule, as a matrix."""

from waler.base.numbers import show
from waler.documents.drawings.values import Unknown, Values
from waler.documents.render.sheet import GREY, LINE, PALE, WHITE, WIDTH, Drawing, Sheet
from waler.evaluate.interpret.procedures import calls_of
from waler.mechanics.load_sharing import CAST, CLEAR, Building, State, history
from waler.mechanics.shoring import SHORING, building_of

_LOAD, _SHARING = "young_slab.load", "shoring.for_slabs"
_LEFT, _TOP, _MOST_COLUMNS, _WIDEST = 60, 28, 12, 34
_GOVERNING = tuple(f"shoring.governing_{name}" for name in ("floor", "cycle", "stripping"))


def floor_loads(values: Values) -> Drawing:
    building, key = _building(values)
    states = history(building)
    worst = _governing(values, states)
    floors, shown = _window(building, states, worst[0].cycle if worst else 0)
    wide = min(_WIDEST, (WIDTH - _LEFT - 2) / len(floors))
    quantity = values.plan.steps[key].quantity

    sheet = Sheet()
    sheet.text(_LEFT + wide * len(floors) / 2, 11, f"Load in {values.wording.unit(quantity)} on floor", "middle")
    for column, floor in enumerate(floors):
        sheet.text(_LEFT + wide * (column + 0.5), _TOP - 4, str(floor), "middle", bold=True)
    for row, state in enumerate(shown):
        y = _TOP + row * LINE
        sheet.text(2, y + 9.5, f"{state.action.capitalize()} {state.floor}", bold=state.action == CAST)
        for column, floor in enumerate(floors):
            if floor in state.slabs:
                x, marked = _LEFT + wide * column, (state, floor) == worst
                fill = GREY if floor in state.shores else PALE if floor in state.reshores else WHITE
                sheet.box(x, y, wide, LINE, fill, "floor")
                figure = show(values.wording.number(state.slabs[floor], quantity), 3)
                sheet.text(x + wide / 2, y + 9.5, figure, "middle", bold=marked)
    if worst:
        x, y = _LEFT + wide * floors.index(worst[1]), _TOP + shown.index(worst[0]) * LINE
        sheet.line((x, y), (x + wide, y), (x + wide, y + LINE), (x, y + LINE), (x, y), weight=2, part="governing")
        age, day = values.text("shoring.governing_age"), values.text("shoring.governing_day")
        sheet.note(f"Boxed: floor {worst[1]} governs, {age} old, {day} after the first casting.", bold=True)
    sheet.note("Dark floors stand on shores, and pale ones on reshores. Clear: the live load comes off.")
    if len(shown) < len(states):
        sheet.note(f"{len(shown)} of {len(states)} steps are shown. The calculation lists them all.")
    return sheet.drawing("floor_loads", "Load on each floor at each step")


def _building(values: Values) -> tuple[Building, str]:
    """From the very numbers that the rules passed to the procedure."""
    if values.described("shoring") and values.known("shoring.slab_weight"):
        key = values.plan.keys_of(_LOAD)[0]
        # An amendment may give the load by a procedure of its own.
        for source in (each for each in (key, _SHARING) if each in values.plan.steps):
            for called in calls_of(values.evaluator, source):
                if called.procedure in SHORING:
                    return building_of(*called.arguments), key
    raise Unknown(_LOAD)


def _governing(values: Values, states: tuple[State, ...]) -> tuple[State, int] | None:
    if not values.known(*_GOVERNING):
        return None
    floor, cycle, stripping = (round(values.number(key)) for key in _GOVERNING)
    steps = (each for each in states if each.cycle == cycle and (each.action in (CAST, CLEAR)) != bool(stripping))
    return max(steps, key=lambda each: each.slabs[floor]), floor


def _window(building: Building, states: tuple[State, ...], cycle: int) -> tuple[range, list[State]]:
    """Of a tall building, the floors around one cycle, and the cycles whose props all stand among them."""
    top = min(building.floors, max(_MOST_COLUMNS, cycle + 1))
    lowest = max(1, top - _MOST_COLUMNS + 1)
    first = 1 if lowest == 1 else lowest + building.shored_levels + building.reshored_levels
    last = states[-1].cycle if top == building.floors else top
    return range(lowest, top + 1), [state for state in states if first <= state.cycle <= last]
