"""Lines of JSON that lose no bit of a number."""

import base64
import datetime
import json
import math
import numbers
import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ._errors import InputError
from ._types import Json, Numbers

PACKED = "$float64"


@dataclass(frozen=True)
class Encoded:
    """JSON that is written already."""

    text: str


def packed(values: Numbers) -> Encoded:
    return Encoded(f'{{"{PACKED}":"{base64.b64encode(values.astype("<f8", copy=False).tobytes()).decode()}"}}')


def _number(value: float) -> str:
    if math.isfinite(value):
        return repr(value)
    # JSON has no infinity, but this rounds to one.
    return "null" if math.isnan(value) else "1e999" if value > 0 else "-1e999"


def encode(value: object, place: str = "the value") -> str:
    """`place` is what an error calls it."""
    if value is None or isinstance(value, str | bool):
        return json.dumps(value)
    if isinstance(value, float):
        return _number(float(value))
    if isinstance(value, Encoded):
        return value.text
    if isinstance(value, Mapping | pd.Series):
        fields = (f"{json.dumps(str(key))}:{encode(item, place)}" for key, item in value.items())
        return f"{{{','.join(fields)}}}"
    if isinstance(value, list | tuple | range | pd.Index):
        return f"[{','.join(encode(item, place) for item in value)}]"
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, np.ndarray | np.generic) and value.dtype.kind in "bfiuUO":
        return encode(value.tolist(), place)
    if isinstance(value, os.PathLike):
        return json.dumps(os.fspath(value))
    if isinstance(value, datetime.date):
        return json.dumps(value.isoformat().removesuffix("T00:00:00"))
    if value is pd.NA:
        return "null"
    advice = (
        "A function can be an estimator of a run: hl.run(spec, estimators={name: function})."
        if callable(value)
        else "Give numbers, text, lists and dicts."
    )
    raise InputError(f"{place}: a {type(value).__name__} cannot be used here. {advice}")


def _unpacked(record: Json) -> Any:
    return np.frombuffer(bytearray(base64.b64decode(record[PACKED])), "<f8") if PACKED in record else record


_DECODER = json.JSONDecoder(object_hook=_unpacked)


def decode(line: bytes) -> Json:
    message: Json = _DECODER.decode(line.decode())
    return message
