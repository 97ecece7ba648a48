"""The words of a complaint about a table: where the cell is, what it holds, and what to do."""

from __future__ import annotations

from ..messages import tr

MOST_PROBLEMS = 20


def row_place(table: str, row: int, line: int = 0) -> str:
    """The line is the file's, or zero where the table is no file."""
    if line:
        return tr("{table}, row {row} (line {line})", table=table, row=row, line=line)
    return tr("{table}, row {row}", table=table, row=row)


def bad_cell(place: str, column: str, value: object, reason: object) -> str:
    return tr(
        "{place}, column '{column}', value '{value}': {reason}.", place=place, column=column, value=value, reason=reason
    )


def unpaired(first: str, second: str) -> str:
    """A reason: one of these is given without the other."""
    return tr("{first} and {second} go together. Give both or neither", first=first, second=second)


def untold(count: int) -> list[str]:
    """The last line of a list of this many problems, if the list is cut short."""
    return [tr("There are {count} more problems.", count=count - MOST_PROBLEMS)] if count > MOST_PROBLEMS else []
