"""The user's data, as the engine takes them."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._errors import InputError
from ._timeline import Timeline, times_of
from ._types import Columns, Json, Numbers, SeriesLike, Times
from ._wire import packed


def as_pandas(data: Any, place: str) -> "pd.Series[Any]":
    if isinstance(data, pd.Series):
        return data
    if isinstance(data, pd.DataFrame):
        if data.shape[1] == 1:
            return data.iloc[:, 0]
        names = ", ".join(map(repr, data.columns[:6]))
        advice = "Choose one, or give them to hl.analyse_joint, hl.fit_joint or hl.run."
        raise InputError(f"{place}: it has {data.shape[1]} columns ({names}). {advice}")
    # One of xarray's.
    if hasattr(data, "coords") and getattr(data, "ndim", 0) == 1:
        return as_pandas(data.to_series(), place)
    try:
        array = np.asanyarray(data)
    except ValueError:
        array = np.asarray(None)
    if array.ndim == 1 or array.shape[1:] == (1,):
        return pd.Series(array.reshape(-1), copy=False)
    found = f"has the shape {array.shape}" if array.ndim else f"is a {type(data).__name__}"
    raise InputError(f"{place}: it {found}. Give a pandas Series, or a sequence of numbers.")


def numbers_of(column: "pd.Series[Any]", place: str) -> Numbers:
    """A copy, so that a result is safe from what the user does to the series later."""
    if column.dtype.kind in "biuf":
        return np.array(column if column.dtype == np.float64 else column.astype(np.float64))
    if column.dtype.kind in "mMc":
        raise InputError(f"{place}: it holds {column.dtype}. Give real numbers, with any dates as the index.")
    numbers = pd.to_numeric(column.astype(object), errors="coerce")
    faulty = column[numbers.isna() & column.notna()]
    if len(faulty):
        raise InputError(f"{place}: the value at {faulty.index[0]} is {faulty.iloc[0]!r}. Give a number, or NaN.")
    return np.array(numbers.astype(np.float64))


def frame_of(columns: Mapping[str, Numbers], index: "pd.Index[Any]") -> pd.DataFrame:
    """From one array, which pandas takes sooner than a dict of columns."""
    return pd.DataFrame(np.array(list(columns.values())).T, index, list(columns), copy=False)


class Observed:
    """One series, with its times and its covariates."""

    def __init__(self, series: SeriesLike, times: "Times | None", covariates: "Columns | None") -> None:
        column = as_pandas(series, "series")
        self.name: Hashable = column.name
        self.values = numbers_of(column, "series")
        if times is not None and np.shape(times) != self.values.shape:
            raise InputError(f"times: give one date or number for each of the {len(column)} values.")
        self.timeline = Timeline(column.index if times is None else pd.Index(times))
        self.has_index = times is None and isinstance(series, pd.Series | pd.DataFrame)
        self.covariates = self._aligned(covariates)

    def arguments(self) -> Json:
        name = None if self.name is None else str(self.name)
        return {"values": packed(self.values), "times": self.timeline.times, "name": name}

    def _aligned(self, given: "Columns | None") -> dict[str, Numbers]:
        """They are matched by position, so an index that says otherwise is refused."""
        columns, index = _columns_of(given), self.timeline.index
        for place, own in self._indexes(given):
            if not own[: len(index)].equals(index[: len(own)]):
                raise InputError(f"{place}: its index does not begin as the series' does. Align them.")
            self.timeline.require_following(own[len(index) :], len(index), place)
        return columns

    def future_covariates(self, given: "Columns | None", is_ahead: bool) -> dict[str, Numbers]:
        """For the steps after the record. Forecasts and futures start after its last value that is no gap."""
        for place, own in self._indexes(given):
            start = int(np.flatnonzero(~np.isnan(self.values))[-1]) + 1 if is_ahead else len(self.values)
            self.timeline.require_following(own, start, place)
        return _columns_of(given)

    def _indexes(self, given: "Columns | None") -> list[tuple[str, "pd.Index[Any]"]]:
        items = _items(given, "covariates") if self.has_index else []
        return [(f"covariates[{name!r}]", column.index) for name, column in items if isinstance(column, pd.Series)]

    def series(self, reply: Json) -> "pd.Series[float]":
        values = reply["result"]
        return pd.Series(values, self.timeline.index_of(reply["rows"], len(values)), name=self.name, copy=False)

    def forecast(self, reply: Json) -> pd.DataFrame:
        index = self.timeline.index_of(reply["rows"], len(reply["result"]))
        return frame_of(reply["view"]["tables"]["forecast"], index)

    def generated(self, reply: Json) -> pd.DataFrame:
        table = np.stack(reply["result"]).T
        return pd.DataFrame(table, self.timeline.index_of(reply["rows"], len(table)), copy=False)


def _items(given: "Columns | None", place: str) -> list[tuple[Hashable, Any]]:
    if isinstance(given, pd.Series) and given.name is not None:
        return [(given.name, given)]
    if isinstance(given, pd.DataFrame) and not given.columns.is_unique:
        raise InputError(f"{place}: the column {given.columns[given.columns.duplicated()][0]!r} is there twice.")
    if isinstance(given, pd.DataFrame | Mapping):
        return list(given.items())
    if given is None:
        return []
    raise InputError(f"{place}: its columns need names. Give a DataFrame, or a dict of sequences.")


def _columns_of(given: "Columns | None") -> dict[str, Numbers]:
    places = {str(name): (column, f"covariates[{name!r}]") for name, column in _items(given, "covariates")}
    return {name: numbers_of(as_pandas(column, own), own) for name, (column, own) in places.items()}


def packed_columns(columns: Mapping[str, Numbers]) -> Json | None:
    return {name: packed(column) for name, column in columns.items()} or None


def _holds_times(name: Hashable, column: "pd.Series[Any]") -> bool:
    if column.dtype.kind == "M" or str(name).lower() in ("time", "date", "year"):
        return True
    return column.dtype.kind == "O" and bool(column.astype(str).str.match(r"\d{4}-\d\d").all())


def time_column(frame: pd.DataFrame) -> Hashable:
    """An index of integers that has no name is what slicing leaves of the row numbers, so a column comes first."""
    if frame.index.dtype.kind in "iu" and frame.index.name is None and frame.shape[1] > 1:
        return next((name for name, own in frame.items() if _holds_times(name, own)), None)
    return None


def spec_data(data: Any) -> Json:
    """The keys of a spec's `data` that stand for a series or a frame. Its other keys may name a column of times."""
    if isinstance(data, Mapping):
        columns = {name: as_pandas(column, f"data[{name!r}]") for name, column in data.items()}
        frame = pd.DataFrame(columns)
    elif isinstance(data, pd.DataFrame):
        frame = data
    else:
        column = as_pandas(data, "data")
        frame = column.to_frame("value" if column.name is None else column.name)
    values: Json = {}
    for name, own in _items(frame, "data"):
        if own.dtype.kind in "biuf":
            values[str(name)] = packed(numbers_of(own, "data"))
        elif own.dtype.kind == "M":
            values[str(name)] = times_of(pd.Index(own), "data")
        else:
            values[str(name)] = [None if pd.isna(cell) else str(cell) for cell in own]
    keys = {"values": values, "order": list(values)}
    if (by := time_column(frame)) is not None:
        return {**keys, "time": str(by)}
    times = times_of(frame.index, "data")
    if times is None:
        return keys
    time = "time"
    while time in values:
        time += "_"
    return {**keys, "values": {**values, time: times}, "time": time}
