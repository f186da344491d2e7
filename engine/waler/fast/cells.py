"""Gives a plain number the unit of its column."""


def with_unit(cell: object, unit: str | None) -> object:
    """A plain number takes its column's unit. A cell that has its own keeps it."""
    if not unit or isinstance(cell, bool):
        return cell
    if isinstance(cell, str):
        return (
            cell
            if any(letter.isalpha() or letter in "%'\"°′″’”" for letter in cell.replace("e", ""))
            else f"{cell} {unit}"
        )
    return f"{float(cell)!r} {unit}" if hasattr(cell, "__float__") else cell
