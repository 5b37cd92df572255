"""What the functions return. A result holds plain data, so it can be pickled, and needs no engine but to draw."""

import copy
import html
import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import pandas as pd

from ._charts import Chart, draw, gallery
from ._errors import Caution, HurstlabError, cautions_in
from ._series import frame_of
from ._types import Json, Numbers

CHARTS_SHOWN = 6


class Record(dict[str, Any]):
    """A dict whose keys are attributes too."""

    def __getattr__(self, name: str) -> Any:
        if name in self:
            return self[name]
        raise AttributeError(f"there is no {name!r} here, but only {', '.join(self)}")


def records(value: Any) -> Any:
    """With keys in snake case."""
    if isinstance(value, list):
        return [records(item) for item in value]
    if isinstance(value, dict):
        return Record({re.sub("[A-Z]", r"_\g<0>", key).lower(): records(item) for key, item in value.items()})
    return value


def by_chain(draws: Json) -> dict[str, Numbers]:
    return {name: column.reshape(draws["chains"], -1).copy() for name, column in draws["columns"].items()}


def parameters_of(table: Json) -> pd.DataFrame:
    columns = dict(table)
    index = pd.Index(columns.pop("parameter"), name="parameter")
    fixed = columns.pop("fixed", None)
    frame = frame_of(columns, index)
    return frame if fixed is None else frame.assign(fixed=[bool(is_fixed) for is_fixed in fixed])


class Outcome:
    """What every result has."""

    def __init__(self, reply: Json) -> None:
        self._result: Json = reply["result"]
        self._view: Json = reply["view"]
        self.warnings: tuple[Caution, ...] = cautions_in(reply)
        """Reasons not to trust it."""
        self.notes: tuple[str, ...] = tuple(reply.get("notes", ()))
        """How the data and the arguments were understood."""

    @cached_property
    def tables(self) -> dict[str, pd.DataFrame]:
        """Those that its methods and follow-ups added, by name."""
        return {name: pd.DataFrame(columns) for name, columns in self._view["blockTables"].items()}

    def to_dict(self) -> Json:
        """All of it, under the names that the JavaScript library and result.json use."""
        return copy.deepcopy(self._result)

    def __getitem__(self, key: str) -> Any:
        """One field of `to_dict()`."""
        return copy.deepcopy(self._result[key])

    def __repr__(self) -> str:
        remarks = [*(f"note: {note}" for note in self.notes), *(f"warning: {one.message}" for one in self.warnings)]
        return "\n\n".join(filter(None, [self._view["text"], "\n".join(remarks)]))

    def _table(self, name: str) -> pd.DataFrame:
        return pd.DataFrame(self._view["tables"].get(name))


class Drawn(Outcome):
    """A result with charts."""

    def _drawing(self) -> Json:
        raise NotImplementedError

    @cached_property
    def charts(self) -> dict[str, Chart]:
        """Every chart, by its title."""
        return {chart.title: chart for chart in draw(self._drawing())}

    def _repr_html_(self) -> str:
        text = f'<pre style="white-space:pre-wrap">{html.escape(repr(self))}</pre>'
        try:
            return text + gallery(draw({**self._drawing(), "which": list(range(1, CHARTS_SHOWN + 1))}))
        except HurstlabError as error:
            return f"{text}<p>The charts could not be drawn: {html.escape(str(error))}</p>"


class Verdict(Drawn):
    """The answer of `analyse`. What its question does not answer is None."""

    def __init__(self, reply: Json, args: Json) -> None:
        super().__init__(reply)
        self._args = args
        found = self._result
        self.memory: str | None = found.get("memory")
        """The answer in a word, such as "long", "short", "unit-root" or "unclear"."""
        self.probabilities: dict[str, float] | None = found.get("probabilities")
        """Of each answer."""
        self.d: Record | None = records(found.get("d"))
        """Its estimate, lower and upper."""
        self.reach: Record | None = records(found.get("reach"))
        """Correlations last at least so many rows."""
        self.trend: Record | None = records(found.get("trend"))
        """The slope per_row and per_year, and the probability_rising."""
        self.change: Record | None = records(found.get("change"))
        """The probability that d changes, and the points where it does. Their rows count from 1."""
        self.conclusion: list[str] = list(found["conclusion"])
        """In plain sentences."""

    @cached_property
    def findings(self) -> pd.DataFrame:
        """Shifts, seasons and the like. Their rows count from 1."""
        return self._table("findings")

    def _drawing(self) -> Json:
        return {**self._args, "analysis": None, "verdict": self._result}


class HypothesisTest(Outcome):
    """The answer of `test`. A small p-value speaks against the null hypothesis."""

    def __init__(self, reply: Json) -> None:
        super().__init__(reply)
        self.statistic: float = self._result["statistic"]
        self.p_value: float = self._result["pValue"]
        self.null_hypothesis: str = self._view["nullHypothesis"]
        self.details: Json = self._result.get("details", {})


class Result(Drawn):
    """The answer of `run`.

    Each table that it has rows for is an attribute, named as the CSV file of a run directory is: `study`, `estimates`,
    `forecasts`, `tests`, `backtest` and so on. `dir(result)` lists them.
    """

    def __init__(self, reply: Json) -> None:
        super().__init__(reply)
        self.conclusion: list[str] = list(self._result.get("conclusion", []))
        self.draws: Mapping[str, dict[str, Numbers]] = {one["label"]: by_chain(one) for one in reply["draws"]}
        """For each Bayesian method, what `Fit.draws` is for one."""

    def __getattr__(self, name: str) -> pd.DataFrame:
        # A pickle asks for attributes before it has set any.
        tables = self.__dict__.get("_view", {}).get("tables", {})
        if name in tables:
            return self._table(name)
        raise AttributeError(f"this result has no table {name!r}. It has {', '.join(tables) or 'none'}.")

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._view["tables"]]

    def _drawing(self) -> Json:
        return {"drawing": self._view["drawing"], "result": self._result}
