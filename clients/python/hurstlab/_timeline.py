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

SHORTEST_DAY = pd.Timedelta(hours=23)


def _dates(moments: npt.NDArray[Any]) -> Encoded:
    # In whole microseconds first, since a double cannot hold the nanoseconds since 1970.
    return Encoded(encode({"$moments": packed(moments.astype("M8[us]").astype(np.int64) / 1000)}))


def _offset(index: pd.DatetimeIndex) -> pd.Timedelta | None:
    """Days keep their local dates, and have none. Hours stay on the clock of the first, to keep even steps."""
    moments = index.tz_convert(None)
    if len(index) < 2 or np.abs(np.diff(moments.to_numpy())).min() >= SHORTEST_DAY:
        return None
    return index[0].tz_localize(None) - moments[0]


def _without_zone(index: pd.DatetimeIndex) -> pd.DatetimeIndex:
    if index.tz is None:
        return index
    offset = _offset(index)
    return index.tz_localize(None) if offset is None else index.tz_convert(None) + offset


def _in_zone(moments: pd.DatetimeIndex, like: pd.DatetimeIndex) -> pd.DatetimeIndex:
    """The way back from `_without_zone(like)`. Where the clock changes at midnight, a day starts when it can."""
    if like.tz is None:
        return moments
    if (offset := _offset(like)) is not None:
        return (moments - offset).tz_localize("UTC").tz_convert(like.tz)
    return moments.tz_localize(like.tz, ambiguous=np.ones(len(moments), bool), nonexistent="shift_forward")


def _inferred(index: pd.DatetimeIndex) -> str | None:
    return pd.infer_freq(index) if len(index) > 2 else None


def times_of(index: "pd.Index[Any]", place: str = "series") -> Encoded | None:
    """None where the index only counts the rows."""
    if isinstance(index, pd.MultiIndex):
        raise InputError(f"{place}: its index has several levels. Give it one, of dates or numbers.")
    if index.hasnans:
        raise InputError(f"{place}: the time in row {int(index.isna().argmax()) + 1} is missing. Give each value one.")
    if isinstance(index, pd.PeriodIndex):
        if isinstance(index.freq, pd.offsets.YearEnd):
            return times_of(index.year)
        if isinstance(index.freq, pd.offsets.Tick) and not isinstance(index.freq, pd.offsets.Day):
            return times_of(index.to_timestamp())
        # Periods reach back before 1677, where the timestamps of pandas 1 and 2 end.
        return _dates(index.asfreq("D", "S").astype("int64").to_numpy().astype("M8[D]"))
    if isinstance(index, pd.DatetimeIndex):
        return _dates(_without_zone(index).to_numpy())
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
            return self._parsed(labels) if labels else pd.RangeIndex(count) + (rows.get("merged", 1) - 1)
        start = rows["first"] - 1
        beyond = start + count - len(self.index)
        if beyond <= 0:
            return self.index[start : start + count]
        later = self._continued(beyond)
        if later is None and labels:
            later = self._parsed(labels[-beyond:], keeps_periods=True)
        if later is None:
            return pd.RangeIndex(start, start + count)
        return later if beyond == count else self.index[start:].append(later)

    def index_like(self, labels: Sequence[str]) -> "pd.Index[Any]":
        """The engine's times for later rows, in the type of this index."""
        return self._parsed(labels, keeps_periods=True)

    def require_following(self, index: "pd.Index[Any]", start: int, place: str) -> None:
        """That rows for the steps from position `start` on, if they have times, have those."""
        own = self.index
        if len(index) == 0 or start == 0 or (index.dtype.kind == "i" and index.equals(pd.RangeIndex(len(index)))):
            return
        later = self._continued(len(index))
        try:
            is_later = bool(index[0] > own[start - 1]) and index.is_monotonic_increasing
        except TypeError:
            is_later = False
        known = (own[start:] if later is None else own[start:].append(later))[: len(index)]
        if not is_later or not index[: len(known)].equals(known):
            raise InputError(
                f"{place}: its rows from {index[0]} on are not the steps after {own[start - 1]}. Give those."
            )

    def _continued(self, count: int) -> "pd.Index[Any] | None":
        """By the index's own frequency, which may know of holidays."""
        index = self.index
        if isinstance(index, pd.PeriodIndex) and index[-1] == index[0] + (len(index) - 1):
            return pd.period_range(index[-1] + 1, periods=count, freq=index.freq, name=index.name)
        if not isinstance(index, pd.DatetimeIndex):
            return None
        plain = _without_zone(index)
        if not (frequency := index.freq or _inferred(plain)):
            return None
        try:
            later = pd.date_range(plain[-1], periods=count + 1, freq=frequency, name=index.name)[1:]
        except (pd.errors.OutOfBoundsDatetime, OverflowError):
            return None
        return _in_zone(later, index)

    def _parsed(self, labels: Sequence[str], keeps_periods: bool = False) -> "pd.Index[Any]":
        index = self.index
        if isinstance(index, pd.PeriodIndex) and keeps_periods:
            return pd.PeriodIndex([label.zfill(4) for label in labels], freq=index.freq, name=index.name)
        found = index_from(labels, wants_dates=index.dtype.kind == "M" or index.inferred_type in ("period", "date"))
        if isinstance(index, pd.TimedeltaIndex):
            found = pd.to_timedelta(found, unit="s")
        elif isinstance(index, pd.DatetimeIndex) and isinstance(found, pd.DatetimeIndex):
            found = _in_zone(found, index)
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
