"""A fitted model, and what can be asked of it with no fitting again."""

from functools import cached_property
from typing import Any

import pandas as pd

from ._engine import ask
from ._errors import InputError, cautions_in, warn
from ._results import Drawn, by_chain, parameters_of
from ._series import Observed, packed_columns
from ._types import Columns, Json, Numbers


class Fit(Drawn):
    """The answer of `fit`. The signs of AR and MA coefficients are those of statsmodels."""

    def __init__(self, reply: Json, observed: Observed, args: Json) -> None:
        super().__init__(reply)
        self._observed = observed
        self._settings = {key: args[key] for key in ("level", "seed", "plugins")}
        found = self._result
        self.model: Json | None = found.get("model")
        """As fitted, with any orders that were chosen. None for an estimator that takes no model."""
        self.log_likelihood: float | None = found.get("logLikelihood")
        self.criteria: dict[str, float] = found.get("criteria", {})
        """Such as "aic" and "bic", or "logEvidence"."""
        self.probabilities: dict[str, float] = found.get("probabilities", {})
        """Posterior probabilities of statements such as "d > 0"."""
        self.details: Json = found.get("details", {})
        """How the estimates were reached, such as the bandwidth."""

    @cached_property
    def parameters(self) -> pd.DataFrame:
        """A row for each, with its estimate, sd, lower and upper. A posterior adds rhat, ess_bulk and ess_tail."""
        return parameters_of(self._view["tables"]["parameters"])

    @cached_property
    def diagnostics(self) -> pd.DataFrame:
        """Tests of the residuals. A small p-value speaks against the model."""
        return self._table("diagnostics")

    @cached_property
    def orders(self) -> pd.DataFrame:
        """Each order that was weighed, with its criterion or its probability."""
        return self._table("orders")

    @cached_property
    def draws(self) -> dict[str, Numbers] | None:
        """For each parameter, its posterior draws by chain and then by draw. None where the fit is not Bayesian."""
        return by_chain(self._result["draws"]) if "draws" in self._result else None

    def to_arviz(self) -> Any:
        """The draws, as the group `posterior` of an ArviZ object."""
        if self.draws is None:
            raise InputError('this fit has no draws. Use a Bayesian estimator, such as estimator="mcmc".')
        import arviz

        if arviz.__version__.startswith("0."):
            return arviz.from_dict(posterior=self.draws)
        return arviz.from_dict({"posterior": self.draws})

    def forecast(
        self, horizon: int, *, level: float | None = None, covariates: "Columns | None" = None, seed: int | None = None
    ) -> pd.DataFrame:
        """The steps after the last value, as `hurstlab.forecast` gives them.

        `covariates` has the regressors' rows for those steps. The level and the seed are by default the fit's.
        """
        return self._observed.forecast(self._ask("forecast", covariates, horizon=horizon, level=level, seed=seed))

    def generate(
        self,
        count: int,
        *,
        length: int | None = None,
        after: bool = False,
        covariates: "Columns | None" = None,
        seed: int | None = None,
    ) -> pd.DataFrame:
        """A column for each of `count` series like the record, or with `after` for each of its possible futures.

        `covariates` has the regressors' rows for any steps beyond the record. The seed is by default the fit's, so give
        another for other series.
        """
        reply = self._ask("generate", covariates, count=count, length=length, after=after, seed=seed)
        return self._observed.generated(reply)

    def residuals(self) -> "pd.Series[float]":
        """The standardised one-step errors: NaN at a gap, and where differences start."""
        return self._observed.series(self._ask("residuals"))

    def fitted(self) -> "pd.Series[float]":
        """Each value as the model predicts it from those before, on the series' own scale."""
        return self._observed.series(self._ask("fitted"))

    def _arguments(self) -> Json:
        return {**self._observed.arguments(), **self._settings, "covariates": packed_columns(self._observed.covariates)}

    def _ask(self, call: str, future: "Columns | None" = None, **given: Any) -> Json:
        stated = {key: value for key, value in given.items() if value is not None}
        is_ahead = call == "forecast" or bool(given.get("after"))
        ahead = packed_columns(self._observed.future_covariates(future, is_ahead)) or {}
        reply = ask(call, {**self._arguments(), **stated, "fit": stored(self), "future": ahead})
        warn(caution for caution in cautions_in(reply) if caution not in self.warnings)
        return reply

    def _drawing(self) -> Json:
        return {**self._arguments(), "fit": {**self._result, **stored(self)}, "method": self._view["method"]}


def stored(fit: object) -> Json:
    """What the engine needs of a fit to take it up again."""
    if not isinstance(fit, Fit):
        raise InputError(f"fit: it is a {type(fit).__name__}. Give what hl.fit returned.")
    found = fit._result
    kept = {key: found[key] for key in ("parameters", "order", "warnings", "model", "transform") if key in found}
    if "draws" in found:
        kept["draws"] = {**found["draws"], "columns": packed_columns(found["draws"]["columns"])}
    return kept
