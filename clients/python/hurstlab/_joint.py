"""What the functions on several series return."""

from functools import cached_property

import pandas as pd

from ._results import Drawn, Record, Verdict, parameters_of
from ._timeline import Timeline
from ._types import Json


class JointVerdict(Verdict):
    """The answer of `analyse_joint`. What a `Verdict` says of one series, such as its `memory`, is None here."""

    def __init__(self, reply: Json, level: float) -> None:
        super().__init__(reply, {"level": level})
        found = self._result
        self.series: list[str] = list(found["series"])
        """Their names, in the order given."""
        self.rank: int | None = found.get("rank")
        """How many lasting relations there are. None where that is unclear."""
        self.equal_memory: bool | None = found.get("equalMemory")
        """Whether the series may all have one d."""
        memories = found.get("d", {})
        self.d = Record({name: Record(memories[name]) for name in self.series if name in memories}) or None
        """By series, its estimate, lower and upper."""

    @cached_property
    def memories(self) -> pd.DataFrame:
        """The same as `d`, with a row for each series."""
        return self._table("memories").set_index("series")

    @cached_property
    def relations(self) -> pd.DataFrame:
        """A row for each coefficient: of one `series` `on` another. `d_estimate` is the memory of the error."""
        return self._table("relations")

    def _drawing(self) -> Json:
        return {**self._args, "jointVerdict": self._result}


class JointFit(Drawn):
    """The answer of `fit_joint`."""

    def __init__(self, reply: Json, timeline: Timeline, level: float) -> None:
        super().__init__(reply)
        self._timeline = timeline
        self._level = level
        found = self._result
        self.series: list[str] = list(found["series"])
        """Their names, in the order given."""
        self.log_likelihood: float | None = found.get("logLikelihood")
        self.criteria: dict[str, float] = found.get("criteria", {})
        """Such as "aic" and "bic"."""
        self.details: Json = found.get("details", {})
        """How the estimates were reached, such as the bandwidth or the rank."""

    @cached_property
    def parameters(self) -> pd.DataFrame:
        """A row for each, such as d[A] or beta[B], with its estimate, sd, lower and upper."""
        return parameters_of(self._view["tables"]["parameters"])

    @cached_property
    def forecasts(self) -> pd.DataFrame | None:
        """A row for each series and step, on the scale that any transform left. None without a `horizon`."""
        if "forecast" not in self._view["tables"]:
            return None
        table = self._table("forecast")
        if "time" in table:
            table["time"] = self._timeline.index_like(list(table["time"]))
        return table

    def _drawing(self) -> Json:
        return {"level": self._level, "jointFit": self._result}
