"""What the functions take."""

from collections.abc import Callable, Mapping, Sequence
from os import PathLike
from typing import Any, TypeAlias

import numpy as np
import numpy.typing as npt
import pandas as pd

Json: TypeAlias = dict[str, Any]
Numbers: TypeAlias = npt.NDArray[np.float64]

Column: TypeAlias = "pd.Series[Any] | npt.NDArray[Any] | Sequence[float | None]"
SeriesLike: TypeAlias = "Column | pd.DataFrame"
Columns: TypeAlias = "pd.DataFrame | pd.Series[Any] | Mapping[str, Column]"
FrameLike: TypeAlias = "pd.DataFrame | Mapping[Any, Any] | npt.NDArray[Any] | Sequence[Sequence[float | None]]"
Times: TypeAlias = "pd.Index[Any] | pd.Series[Any] | npt.NDArray[Any] | Sequence[Any]"
Path: TypeAlias = str | PathLike[str]

# A plugin's id, or {"use": id, ...options}.
Choice: TypeAlias = str | Mapping[str, Any]
Estimator: TypeAlias = Callable[..., Any]
Progress: TypeAlias = bool | Callable[[int, int], object]
