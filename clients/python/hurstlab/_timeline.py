"""From a pandas index to the engine's times, and back."""

import json
from collections.abc import Sequence
from typing import Any

import numpy as np
import numpy.typing as npt
import pandas as pd

from ._errors import InputError
from ._types import Json
from ._wire import Encoded, encode, packed


def _dates(moments: npt.NDArray[Any]) -> Encoded:
    # In whole microseconds first, since a double cannot hold the nanoseconds since 1970.
    return Encoded(encode({"$moments": packed(moments.astype("M8[us]").astype(np.int64) / 1000)}))


def _keeps_clock(index: pd.DatetimeIndex) -> bool:
    """Days keep their local dates. Hours are put in UTC, where a change of the clock leaves their spacing even."""
    local = index.tz_localize(None)
    return bool((local - local.normalize()).nunique() <= 1 and local.is_unique)


def _inferred(index: pd.DatetimeIndex) -> str | None:
    return pd.infer_freq(index) if len(index) > 2 else None


def times_of(index: "pd.Index[Any]") -> Encoded | None:
    """None where the index only counts the rows."""
    if isinstance(index, pd.MultiIndex):
        raise InputError("series: its index has several levels. Give it one, of dates or numbers, or give times.")
    if index.hasnans:
        raise InputError(f"series: the time in row {int(index.isna().argmax()) + 1} is missing. Give each value one.")
    if isinstance(index, pd.PeriodIndex):
        if isinstance(index.freq, pd.offsets.YearEnd):
            return times_of(index.year)
        if isinstance(index.freq, pd.offsets.Tick) and not isinstance(index.freq, pd.offsets.Day):
            return times_of(index.to_timestamp())
        # Periods reach back before 1677, where the timestamps of pandas 1 and 2 end.
        return _dates(index.asfreq("D", "S").astype("int64").to_numpy().astype("M8[D]"))
    if isinstance(index, pd.DatetimeIndex):
        if index.tz is not None:
            index = index.tz_localize(None) if _keeps_clock(index) else index.tz_convert(None)
        return _dates(index.to_numpy())
    if isinstance(index, pd.TimedeltaIndex):
        return packed(index.total_seconds().to_numpy())
    if index.dtype.kind in "iuf":
        return None if index.equals(pd.RangeIndex(len(index))) else packed(index.to_numpy(np.float64))
    return Encoded(json.dumps([str(label).removesuffix(" 00:00:00") for label in index]))


class Timeline:
    """The index of a series, which gives that of anything computed from it."""

    def __init__(self, index: "pd.Index[Any]") -> None:
        self.index = index
        self.times = times_of(index)

    def index_of(self, rows: Json, count: int) -> "pd.Index[Any]":
        """Of `count` rows that the engine has placed. Rows with no time are counted, from 0."""
        labels = rows.get("times")
        if "first" not in rows:
            return self._parsed(labels) if labels else pd.RangeIndex(count)
        start = rows["first"] - 1
        beyond = start + count - len(self.index)
        if beyond <= 0:
            return self.index[start : start + count]
        later = self._continued(beyond)
        if later is None and labels:
            later = self._parsed(labels[-beyond:])
        if later is None:
            return pd.RangeIndex(start, start + count)
        return later if beyond == count else self.index[start:].append(later)

    def _continued(self, count: int) -> "pd.Index[Any] | None":
        """By the index's own frequency, which may know of holidays and time zones."""
        index = self.index
        if isinstance(index, pd.PeriodIndex):
            return pd.period_range(index[-1] + 1, periods=count, freq=index.freq, name=index.name)
        if not isinstance(index, pd.DatetimeIndex) or not (frequency := index.freq or _inferred(index)):
            return None
        try:
            return pd.date_range(index[-1], periods=count + 1, freq=frequency, name=index.name)[1:]
        except (pd.errors.OutOfBoundsDatetime, OverflowError):
            return None

    def _parsed(self, labels: Sequence[str]) -> "pd.Index[Any]":
        index = self.index
        found = index_from(labels, wants_dates=index.dtype.kind == "M" or index.inferred_type in ("period", "date"))
        if isinstance(index, pd.TimedeltaIndex):
            found = pd.to_timedelta(found, unit="s")
        elif isinstance(index, pd.DatetimeIndex) and index.tz and isinstance(found, pd.DatetimeIndex):
            found = found.tz_localize(index.tz if _keeps_clock(index) else "UTC").tz_convert(index.tz)
        elif index.inferred_type == "date" and isinstance(found, pd.DatetimeIndex):
            found = pd.Index(found.date)
        return found.rename(index.name)


def index_from(labels: Sequence[str], wants_dates: bool = True) -> "pd.Index[Any]":
    """Numbers or dates, where the labels are such and pandas can hold them. Otherwise text."""
    try:
        return pd.Index(pd.to_numeric(np.array(labels, dtype=object)))
    except ValueError:
        pass
    try:
        return pd.DatetimeIndex(list(labels)) if wants_dates else pd.Index(labels)
    except ValueError:
        return pd.Index(labels)
