"""What a run needs of Python while it works: the user's estimators, and a line of progress."""

import inspect
import os
import sys
import time
import traceback
from collections.abc import Mapping

from ._errors import InputError
from ._types import Estimator, Json, Progress
from ._wire import encode

# A function that has a parameter of one of these names is given the run's value.
SUPPLIED = ("level", "seed")
QUIET_SECONDS = 1


def _keywords(function: Estimator) -> list[str]:
    try:
        _, *others = inspect.signature(function).parameters.values()
    except ValueError:
        return []
    return [one.name for one in others if one.kind in (one.POSITIONAL_OR_KEYWORD, one.KEYWORD_ONLY)]


class Functions:
    def __init__(self, estimators: Mapping[str, Estimator]) -> None:
        if not isinstance(estimators, Mapping) or not all(map(callable, estimators.values())):
            raise InputError('estimators: give functions by name, such as {"mine": lambda values: {"d": 0.3}}.')
        self.functions = {str(name): (function, _keywords(function)) for name, function in estimators.items()}

    def options(self) -> dict[str, list[str]]:
        """Those that a spec may set, for each function."""
        return {name: [key for key in keys if key not in SUPPLIED] for name, (_, keys) in self.functions.items()}

    def answer(self, question: Json) -> str:
        """An exception fails one series, as it would for a built-in, and the run warns of it."""
        function, keys = self.functions[question["estimator"]]
        supplied = {key: question[key] for key in SUPPLIED if key in keys}
        try:
            value = function(question["values"], **supplied, **question["options"])
            return encode({"ticket": question["ticket"], "value": value}, "its result")
        except Exception as error:
            _, *inner = traceback.extract_tb(error.__traceback__)
            place = f" ({os.path.basename(inner[0].filename)}, line {inner[0].lineno})" if inner else ""
            return encode({"ticket": question["ticket"], "error": f"{type(error).__name__}: {error}{place}"})


class ProgressLine:
    def __init__(self, progress: Progress | None) -> None:
        is_watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self.progress = is_watched if progress is None else progress
        # Unasked, it spares a short run its flicker.
        self.shown_from = time.monotonic() + (QUIET_SECONDS if progress is None else 0)
        self.width = 0

    def update(self, done: int, total: int) -> None:
        if callable(self.progress):
            self.progress(done, total)
        elif self.progress and time.monotonic() >= self.shown_from:
            text = f"{done:,} of {total:,} tasks"
            self.width = len(text)
            print(f"\r{text}", end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self.width:
            print(f"\r{' ' * self.width}\r", end="", file=sys.stderr, flush=True)
