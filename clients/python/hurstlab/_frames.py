"""Several series on one timeline, as the engine takes them."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._errors import InputError
from ._series import as_pandas, numbers_of, time_column
from ._timeline import Timeline
from ._types import FrameLike, Json, Times
from ._wire import packed

FORMS = "Give a DataFrame, a dict of sequences, or an array with a column for each series."


def has_several(data: object) -> bool:
    shape: tuple[int, ...] = getattr(data, "shape", ())
    return isinstance(data, Mapping) or (len(shape) == 2 and shape[1] > 1)


def _of_mapping(data: Mapping[Any, Any]) -> pd.DataFrame:
    """Series of pandas are matched by their indexes, and any others by position."""
    columns = {name: as_pandas(column, f"series[{name!r}]") for name, column in data.items()}
    indexed = {name: column for name, column in columns.items() if isinstance(data[name], pd.Series | pd.DataFrame)}
    try:
        index = pd.DataFrame(indexed).index if indexed else None
    except (ValueError, TypeError):
        raise InputError("series: their indexes cannot be matched. Date them alike, with each time once.") from None
    rows = len(next(iter(columns.values()), ())) if index is None else len(index)
    for name, column in columns.items():
        if name not in indexed and len(column) != rows:
            advice = "Give series of one length, with NaN where one has no value."
            raise InputError(f"series[{name!r}]: it has {len(column)} values, and there are {rows} rows. {advice}")
    return pd.DataFrame({name: own if name in indexed else own.array for name, own in columns.items()}, index)


def _of_array(data: Any) -> pd.DataFrame:
    try:
        array = np.asanyarray(data)
    except ValueError:
        raise InputError(f"series: its rows differ in length. {FORMS}") from None
    if array.ndim != 2:
        found = f"has the shape {array.shape}" if array.ndim else f"is a {type(data).__name__}"
        raise InputError(f"series: it {found}, and two or more series are needed. {FORMS}")
    rows, count = array.shape
    if count > rows:
        raise InputError(f"series: it has {rows} rows and {count} columns, and each column is a series. Transpose it.")
    return pd.DataFrame(array, columns=[f"column {k + 1}" for k in range(count)])


class Together:
    """The columns of a frame in their order, but for one that holds the times."""

    def __init__(self, data: FrameLike, times: "Times | str | None") -> None:
        frame = (
            data
            if isinstance(data, pd.DataFrame)
            else _of_mapping(data)
            if isinstance(data, Mapping)
            else _of_array(data)
        )
        if not frame.columns.is_unique:
            raise InputError(f"series: the column {frame.columns[frame.columns.duplicated()][0]!r} is there twice.")
        by: Hashable = time_column(frame) if times is None else times if isinstance(times, str) else None
        if by is not None:
            if by not in frame.columns:
                raise InputError(
                    f"times: there is no column {by!r}. Name one of {', '.join(map(repr, frame.columns))}."
                )
            frame = frame.set_index(by)
        elif times is not None:
            if np.shape(times) != (len(frame),):
                raise InputError(f"times: give one date or number for each of the {len(frame)} rows.")
            frame = frame.set_axis(pd.Index(times))
        self.timeline = Timeline(frame.index)
        self.columns = [(str(name), numbers_of(column, f"series[{name!r}]")) for name, column in frame.items()]

    def arguments(self) -> Json:
        values = [{"name": name, "values": packed(column)} for name, column in self.columns]
        return {"values": values, "times": self.timeline.times}
