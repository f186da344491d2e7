"""Facts that one spelling gives together. When a later layer replaces that spelling, all of them go."""

from collections.abc import Mapping

from waler.language.values import Given


class _Tied:
    source: str
    """The fact whose spelling gave this value."""
    spelling: str


class _TiedNumber(_Tied, float):
    pass


class _TiedText(_Tied, str):
    pass


def tied(facts: Mapping[str, Given], source: str, spelling: str) -> dict[str, Given]:
    """The facts, each remembering where it came from. A layer of facts is a plain dict, so the values carry that."""
    marked = dict(facts)
    for name, given in facts.items():
        if isinstance(given, float | str):
            value = _TiedNumber(given) if isinstance(given, float) else _TiedText(given)
            value.source, value.spelling = source, spelling
            marked[name] = value
    return marked


def is_stale(given: Given, facts: Mapping[str, Given | None]) -> bool:
    """Whether the spelling that gave a value has been replaced."""
    if not isinstance(given, _Tied):
        return False
    source = facts.get(given.source)
    return not (isinstance(source, _Tied) and source.spelling == given.spelling)


def spellings_of_several(facts: Mapping[str, object]) -> dict[str, str]:
    """Each fact whose spelling gave others too, with that spelling."""
    return {given.source: given.spelling for given in facts.values() if isinstance(given, _Tied)}
