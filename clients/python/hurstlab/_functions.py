"""Written by `npm run generate`, from packages/serve/src/signatures.ts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypeAlias

import pandas as pd

from . import _calls
from ._fit import Fit
from ._joint import JointFit, JointVerdict
from ._results import HypothesisTest, Result, Verdict
from ._types import Choice, Columns, Estimator, FrameLike, Path, Progress, SeriesLike, Times

__version__ = "0.7.0"

AnalysisId: TypeAlias = Literal[
    "memory",
    "trend",
    "change",
    "likeness",
]
TransformId: TypeAlias = Literal[
    "log",
    "exp",
    "box-cox",
    "diff",
    "growth",
    "scale",
    "demean",
    "abs",
    "square",
    "log-square",
    "fracdiff",
    "detrend",
    "deseasonalise",
    "standardise",
    "normal-scores",
    "even-persistence",
    "aggregate",
    "add-trend",
    "add-regime-shifts",
]
ModelId: TypeAlias = Literal[
    "arfima",
    "regime-switching",
    "rj-arfima",
    "garma",
    "sarfima",
    "random-walk",
    "arima",
    "ar-garch",
    "arx",
    "blend",
    "fgn",
    "fexp",
    "artfima",
    "har",
    "figarch",
]
EstimatorId: TypeAlias = Literal[
    "mle",
    "whittle",
    "as-given",
    "mcmc",
    "mcmc-simultaneous",
    "mcmc-filtered",
    "mcmc-conditional",
    "gph",
    "local-whittle",
    "exact-local-whittle",
    "modified-local-whittle",
    "extended-local-whittle",
    "seasonal-log-periodogram",
    "seasonal-whittle",
    "shift-robust-local-whittle",
    "noise-robust-local-whittle",
    "wavelet-regression",
    "wavelet-whittle",
    "rescaled-range",
    "dfa",
    "mfdfa",
    "abc-rejection",
    "abc-smc",
    "two-step",
    "aml",
    "predictive",
    "auto",
    "command",
]
PriorId: TypeAlias = Literal[
    "uniform",
    "log-uniform",
    "normal",
    "beta",
    "inverse-gamma",
    "flat",
    "log-flat",
]
FollowUpId: TypeAlias = Literal[
    "residual-checks",
    "fit-charts",
    "forecast",
    "generate",
    "predictive-check",
]
TestId: TypeAlias = Literal[
    "gph",
    "local-whittle",
    "rescaled-range",
    "modified-rescaled-range",
    "lhm",
    "qu",
    "kpss",
    "adf",
    "ljung-box",
    "persistence-change",
    "mean-change",
]
JointAnalysisId: TypeAlias = Literal[
    "together",
]
JointEstimatorId: TypeAlias = Literal[
    "multivariate-local-whittle",
    "narrow-band",
    "dcca",
    "fcvar",
]
ExecutorId: TypeAlias = Literal[
    "bullmq",
]


def analyse(
    series: SeriesLike,
    *,
    analysis: AnalysisId | Choice | None = None,
    transform: TransformId | Choice | Sequence[TransformId | Choice] | None = None,
    times: Times | None = None,
    level: float = 0.95,
    seed: int = 1,
    plugins: Path | Sequence[Path] | None = None,
) -> Verdict:
    """Does the series have long memory, a trend or a change of memory?

    Parameters
    ----------
    series
        Equally spaced values, oldest first, which may have gaps. A pandas Series, whose index is its times, or any
        sequence. NaN is a gap.
    analysis
        The question to ask. By default memory. A joint one, such as together, takes several series. Give an id, or
        `{"use": "id", "option": 1}`. `hl.describe` lists an id's options. The ids are memory, trend, change, likeness.
    transform
        Transforms to apply first, in order. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
        deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.
    times
        A date or a number for each value, where the series has no times of its own.
    level
        The level of every interval. It is a number above 0 and below 1.
    seed
        All randomness follows from it.
    plugins
        JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.

    Returns
    -------
    Verdict
        The answer, with its `memory`, `probabilities`, `d` and `conclusion`.

    Examples
    --------
    >>> hl.analyse(series).memory
    """
    args = {
        "values": series,
        "analysis": analysis,
        "transform": transform,
        "times": times,
        "level": level,
        "seed": seed,
        "plugins": plugins,
    }
    return _calls.analyse(args)


def fit(
    series: SeriesLike,
    *,
    model: ModelId | Choice | None = None,
    estimator: EstimatorId | Choice | None = None,
    fixed: Mapping[str, float] | None = None,
    priors: Mapping[str, PriorId | Choice] | None = None,
    transform: TransformId | Choice | Sequence[TransformId | Choice] | None = None,
    covariates: Columns | None = None,
    times: Times | None = None,
    level: float = 0.95,
    follow_ups: FollowUpId | Choice | Sequence[FollowUpId | Choice] | None = None,
    seed: int = 1,
    plugins: Path | Sequence[Path] | None = None,
) -> Fit:
    """Fit a model, or estimate d with none.

    Parameters
    ----------
    series
        Equally spaced values, oldest first, which may have gaps. A pandas Series, whose index is its times, or any
        sequence. NaN is a gap.
    model
        The model. By default arfima, where the estimator needs one. Give an id, or `{"use": "id", "option": 1}`.
        `hl.describe` lists an id's options. The ids are arfima, regime-switching, rj-arfima, garma, sarfima,
        random-walk, arima, ar-garch, arx, blend, fgn, fexp, artfima, har, figarch.
    estimator
        The estimator. By default mcmc. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are mle, whittle, as-given, mcmc, mcmc-simultaneous, mcmc-filtered, mcmc-conditional, gph,
        local-whittle, exact-local-whittle, modified-local-whittle, extended-local-whittle, seasonal-log-periodogram,
        seasonal-whittle, shift-robust-local-whittle, noise-robust-local-whittle, wavelet-regression, wavelet-whittle,
        rescaled-range, dfa, mfdfa, abc-rejection, abc-smc, two-step, aml, predictive, auto, command.
    fixed
        Parameters held at a value.
    priors
        Priors by parameter. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's options. The ids
        are uniform, log-uniform, normal, beta, inverse-gamma, flat, log-flat.
    transform
        Transforms to apply first, in order. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
        deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.
    covariates
        The columns that the model's regressors name, with a row for each value.
    times
        A date or a number for each value, where the series has no times of its own.
    level
        The level of every interval. It is a number above 0 and below 1.
    follow_ups
        What to do with the fitted model, in this order. Give an id, or `{"use": "id", "option": 1}`. `hl.describe`
        lists an id's options. The ids are residual-checks, fit-charts, forecast, generate, predictive-check.
    seed
        All randomness follows from it.
    plugins
        JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.

    Returns
    -------
    Fit
        Its `parameters` and `draws`, with methods to `forecast`, `generate` and give `residuals`.

    Examples
    --------
    >>> hl.fit(series, model={"use": "arfima", "p": 1}, estimator="mle").parameters
    """
    args = {
        "values": series,
        "model": model,
        "estimator": estimator,
        "fixed": fixed,
        "priors": priors,
        "transform": transform,
        "covariates": covariates,
        "times": times,
        "level": level,
        "followUps": follow_ups,
        "seed": seed,
        "plugins": plugins,
    }
    return _calls.fit(args)


def forecast(
    series: SeriesLike,
    horizon: int,
    *,
    fit: Fit | None = None,
    model: ModelId | Choice | None = None,
    estimator: EstimatorId | Choice | None = None,
    fixed: Mapping[str, float] | None = None,
    priors: Mapping[str, PriorId | Choice] | None = None,
    transform: TransformId | Choice | Sequence[TransformId | Choice] | None = None,
    covariates: Columns | None = None,
    times: Times | None = None,
    level: float = 0.95,
    seed: int = 1,
    plugins: Path | Sequence[Path] | None = None,
) -> pd.DataFrame:
    """Forecast a series, with intervals.

    Parameters
    ----------
    series
        Equally spaced values, oldest first, which may have gaps. A pandas Series, whose index is its times, or any
        sequence. NaN is a gap.
    horizon
        Steps ahead. It is a whole number from 1 to 1000.
    fit
        A fit that was made before, in place of a model and an estimator. Nothing is fitted again.
    model
        The model. By default arfima, where the estimator needs one. Give an id, or `{"use": "id", "option": 1}`.
        `hl.describe` lists an id's options. The ids are arfima, regime-switching, rj-arfima, garma, sarfima,
        random-walk, arima, ar-garch, arx, blend, fgn, fexp, artfima, har, figarch.
    estimator
        The estimator. By default mcmc. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are mle, whittle, as-given, mcmc, mcmc-simultaneous, mcmc-filtered, mcmc-conditional, gph,
        local-whittle, exact-local-whittle, modified-local-whittle, extended-local-whittle, seasonal-log-periodogram,
        seasonal-whittle, shift-robust-local-whittle, noise-robust-local-whittle, wavelet-regression, wavelet-whittle,
        rescaled-range, dfa, mfdfa, abc-rejection, abc-smc, two-step, aml, predictive, auto, command.
    fixed
        Parameters held at a value.
    priors
        Priors by parameter. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's options. The ids
        are uniform, log-uniform, normal, beta, inverse-gamma, flat, log-flat.
    transform
        Transforms to apply first, in order. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
        deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.
    covariates
        The columns that the model's regressors name, with a row for each value and each step ahead.
    times
        A date or a number for each value, where the series has no times of its own.
    level
        The level of every interval. It is a number above 0 and below 1.
    seed
        All randomness follows from it.
    plugins
        JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.

    Returns
    -------
    pd.DataFrame
        A row for each step after the last value, indexed by its time, with `mean`, `median`, `sd`, `lower` and `upper`.
        After a transform those are of the transformed series, and `original_mean` and the like are on the series' own
        scale.

    Examples
    --------
    >>> hl.forecast(series, 12, estimator="auto")
    """
    args = {
        "values": series,
        "horizon": horizon,
        "fit": fit,
        "model": model,
        "estimator": estimator,
        "fixed": fixed,
        "priors": priors,
        "transform": transform,
        "covariates": covariates,
        "times": times,
        "level": level,
        "seed": seed,
        "plugins": plugins,
    }
    return _calls.forecast(args)


def generate(
    series: SeriesLike,
    count: int,
    *,
    length: int | None = None,
    after: bool | None = None,
    fit: Fit | None = None,
    model: ModelId | Choice | None = None,
    estimator: EstimatorId | Choice | None = None,
    fixed: Mapping[str, float] | None = None,
    priors: Mapping[str, PriorId | Choice] | None = None,
    transform: TransformId | Choice | Sequence[TransformId | Choice] | None = None,
    covariates: Columns | None = None,
    times: Times | None = None,
    level: float = 0.95,
    seed: int = 1,
    plugins: Path | Sequence[Path] | None = None,
) -> pd.DataFrame:
    """Draw series like this one, or its possible futures.

    Parameters
    ----------
    series
        Equally spaced values, oldest first, which may have gaps. A pandas Series, whose index is its times, or any
        sequence. NaN is a gap.
    count
        How many series. It is a whole number from 1 to 1000000.
    length
        The length of each. By default the record's. It is a whole number from 1 to 10000000.
    after
        Possible futures of the record, and not series in its place (default false).
    fit
        A fit that was made before, in place of a model and an estimator. Nothing is fitted again.
    model
        The model. With no estimator either, one is chosen for the record. Give an id, or `{"use": "id", "option": 1}`.
        `hl.describe` lists an id's options. The ids are arfima, regime-switching, rj-arfima, garma, sarfima,
        random-walk, arima, ar-garch, arx, blend, fgn, fexp, artfima, har, figarch.
    estimator
        The estimator. By default mcmc. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are mle, whittle, as-given, mcmc, mcmc-simultaneous, mcmc-filtered, mcmc-conditional, gph,
        local-whittle, exact-local-whittle, modified-local-whittle, extended-local-whittle, seasonal-log-periodogram,
        seasonal-whittle, shift-robust-local-whittle, noise-robust-local-whittle, wavelet-regression, wavelet-whittle,
        rescaled-range, dfa, mfdfa, abc-rejection, abc-smc, two-step, aml, predictive, auto, command.
    fixed
        Parameters held at a value.
    priors
        Priors by parameter. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's options. The ids
        are uniform, log-uniform, normal, beta, inverse-gamma, flat, log-flat.
    transform
        Transforms to apply first, in order. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
        deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.
    covariates
        The columns that the model's regressors name, with a row for each value and each step ahead.
    times
        A date or a number for each value, where the series has no times of its own.
    level
        The level of every interval. It is a number above 0 and below 1.
    seed
        All randomness follows from it.
    plugins
        JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.

    Returns
    -------
    pd.DataFrame
        A column for each series, indexed by time.

    Examples
    --------
    >>> hl.generate(series, 100)
    """
    args = {
        "values": series,
        "count": count,
        "length": length,
        "after": after,
        "fit": fit,
        "model": model,
        "estimator": estimator,
        "fixed": fixed,
        "priors": priors,
        "transform": transform,
        "covariates": covariates,
        "times": times,
        "level": level,
        "seed": seed,
        "plugins": plugins,
    }
    return _calls.generate(args)


def residuals(
    series: SeriesLike,
    *,
    fit: Fit | None = None,
    model: ModelId | Choice | None = None,
    estimator: EstimatorId | Choice | None = None,
    fixed: Mapping[str, float] | None = None,
    priors: Mapping[str, PriorId | Choice] | None = None,
    transform: TransformId | Choice | Sequence[TransformId | Choice] | None = None,
    covariates: Columns | None = None,
    times: Times | None = None,
    level: float = 0.95,
    seed: int = 1,
    plugins: Path | Sequence[Path] | None = None,
) -> pd.Series[float]:
    """A model's standardised one-step errors.

    Parameters
    ----------
    series
        Equally spaced values, oldest first, which may have gaps. A pandas Series, whose index is its times, or any
        sequence. NaN is a gap.
    fit
        A fit that was made before, in place of a model and an estimator. Nothing is fitted again.
    model
        The model. By default arfima, where the estimator needs one. Give an id, or `{"use": "id", "option": 1}`.
        `hl.describe` lists an id's options. The ids are arfima, regime-switching, rj-arfima, garma, sarfima,
        random-walk, arima, ar-garch, arx, blend, fgn, fexp, artfima, har, figarch.
    estimator
        The estimator. By default mcmc. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are mle, whittle, as-given, mcmc, mcmc-simultaneous, mcmc-filtered, mcmc-conditional, gph,
        local-whittle, exact-local-whittle, modified-local-whittle, extended-local-whittle, seasonal-log-periodogram,
        seasonal-whittle, shift-robust-local-whittle, noise-robust-local-whittle, wavelet-regression, wavelet-whittle,
        rescaled-range, dfa, mfdfa, abc-rejection, abc-smc, two-step, aml, predictive, auto, command.
    fixed
        Parameters held at a value.
    priors
        Priors by parameter. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's options. The ids
        are uniform, log-uniform, normal, beta, inverse-gamma, flat, log-flat.
    transform
        Transforms to apply first, in order. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
        deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.
    covariates
        The columns that the model's regressors name, with a row for each value and each step ahead.
    times
        A date or a number for each value, where the series has no times of its own.
    level
        The level of every interval. It is a number above 0 and below 1.
    seed
        All randomness follows from it.
    plugins
        JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.

    Returns
    -------
    pd.Series[float]
        One for each value: NaN at a gap, and where differences start.

    Examples
    --------
    >>> hl.residuals(newer, fit=fit)
    """
    args = {
        "values": series,
        "fit": fit,
        "model": model,
        "estimator": estimator,
        "fixed": fixed,
        "priors": priors,
        "transform": transform,
        "covariates": covariates,
        "times": times,
        "level": level,
        "seed": seed,
        "plugins": plugins,
    }
    return _calls.residuals(args)


def test(
    series: SeriesLike,
    test: TestId | Choice,
    *,
    times: Times | None = None,
    seed: int = 1,
    plugins: Path | Sequence[Path] | None = None,
) -> HypothesisTest:
    """Test a hypothesis, such as a unit root or short memory.

    Parameters
    ----------
    series
        Equally spaced values, oldest first, which may have gaps. A pandas Series, whose index is its times, or any
        sequence. NaN is a gap.
    test
        The test. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's options. The ids are gph,
        local-whittle, rescaled-range, modified-rescaled-range, lhm, qu, kpss, adf, ljung-box, persistence-change,
        mean-change.
    times
        A date or a number for each value, where the series has no times of its own.
    seed
        All randomness follows from it.
    plugins
        JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.

    Returns
    -------
    HypothesisTest
        Its `statistic` and `p_value`.

    Examples
    --------
    >>> hl.test(series, "kpss").p_value
    """
    args = {
        "values": series,
        "test": test,
        "times": times,
        "seed": seed,
        "plugins": plugins,
    }
    return _calls.test(args)


def transform(
    series: SeriesLike,
    transform: TransformId | Choice | Sequence[TransformId | Choice],
    *,
    times: Times | None = None,
    seed: int = 1,
    plugins: Path | Sequence[Path] | None = None,
) -> pd.Series[float]:
    """Transform a series.

    Parameters
    ----------
    series
        Equally spaced values, oldest first, which may have gaps. A pandas Series, whose index is its times, or any
        sequence. NaN is a gap.
    transform
        The transforms to apply, in order. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
        deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.
    times
        A date or a number for each value, where the series has no times of its own.
    seed
        All randomness follows from it.
    plugins
        JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.

    Returns
    -------
    pd.Series[float]
        The transformed series, with its times.

    Examples
    --------
    >>> hl.transform(series, ["log", "diff"])
    """
    args = {
        "values": series,
        "transform": transform,
        "times": times,
        "seed": seed,
        "plugins": plugins,
    }
    return _calls.transform(args)


def simulate(
    model: ModelId | Choice,
    n: int,
    *,
    parameters: Mapping[str, float] | None = None,
    transform: TransformId | Choice | Sequence[TransformId | Choice] | None = None,
    seed: int = 1,
    plugins: Path | Sequence[Path] | None = None,
) -> pd.Series[float]:
    """Simulate one series from a model, exactly.

    Parameters
    ----------
    model
        The model. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's options. The ids are arfima,
        regime-switching, rj-arfima, garma, sarfima, random-walk, arima, ar-garch, arx, blend, fgn, fexp, artfima, har,
        figarch.
    n
        How many values. It is a whole number from 1 to 10000000.
    parameters
        True values; mean is 0 and sigma2 is 1 unless given.
    transform
        Transforms to apply to it, in order. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's
        options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
        deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.
    seed
        All randomness follows from it.
    plugins
        JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.

    Returns
    -------
    pd.Series[float]
        The values.

    Examples
    --------
    >>> hl.simulate("arfima", 1000, parameters={"d": 0.3})
    """
    args = {
        "model": model,
        "n": n,
        "parameters": parameters,
        "transform": transform,
        "seed": seed,
        "plugins": plugins,
    }
    return _calls.simulate(args)


def analyse_joint(
    series: FrameLike,
    *,
    analysis: JointAnalysisId | Choice | None = None,
    transform: TransformId | Choice | Sequence[TransformId | Choice] | None = None,
    times: Times | str | None = None,
    level: float = 0.95,
    seed: int = 1,
    plugins: Path | Sequence[Path] | None = None,
) -> JointVerdict:
    """Do these series move together in the long run?

    Parameters
    ----------
    series
        Two or more series on one equally spaced timeline, oldest first. A DataFrame, a dict of sequences, or an array
        with a column for each series. NaN is a gap.
    analysis
        The question to ask. By default together. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an
        id's options. The ids are together.
    transform
        Transforms to apply to each series first, in order. Give an id, or `{"use": "id", "option": 1}`. `hl.describe`
        lists an id's options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square,
        fracdiff, detrend, deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend,
        add-regime-shifts.
    times
        A date or a number for each row, or the name of the column that holds them. By default they are the index or,
        where that only numbers the rows, a column of dates.
    level
        The level of every interval. It is a number above 0 and below 1.
    seed
        All randomness follows from it.
    plugins
        JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.

    Returns
    -------
    JointVerdict
        The answer, with its `conclusion` and `rank`, and the data frames `relations` and `memories`.

    Examples
    --------
    >>> hl.analyse_joint(frame).relations
    """
    args = {
        "values": series,
        "analysis": analysis,
        "transform": transform,
        "times": times,
        "level": level,
        "seed": seed,
        "plugins": plugins,
    }
    return _calls.analyse_joint(args)


def fit_joint(
    series: FrameLike,
    estimator: JointEstimatorId | Choice,
    *,
    horizon: int | None = None,
    transform: TransformId | Choice | Sequence[TransformId | Choice] | None = None,
    times: Times | str | None = None,
    level: float = 0.95,
    seed: int = 1,
    plugins: Path | Sequence[Path] | None = None,
) -> JointFit:
    """Fit several series together.

    Parameters
    ----------
    series
        Two or more series on one equally spaced timeline, oldest first. A DataFrame, a dict of sequences, or an array
        with a column for each series. NaN is a gap.
    estimator
        The estimator. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists an id's options. The ids are
        multivariate-local-whittle, narrow-band, dcca, fcvar.
    horizon
        Steps to forecast, by an estimator that can. It is a whole number from 1 to 1000.
    transform
        Transforms to apply to each series first, in order. Give an id, or `{"use": "id", "option": 1}`. `hl.describe`
        lists an id's options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square,
        fracdiff, detrend, deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend,
        add-regime-shifts.
    times
        A date or a number for each row, or the name of the column that holds them. By default they are the index or,
        where that only numbers the rows, a column of dates.
    level
        The level of every interval. It is a number above 0 and below 1.
    seed
        All randomness follows from it.
    plugins
        JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.

    Returns
    -------
    JointFit
        Its `parameters`, and with a `horizon` its `forecasts`.

    Examples
    --------
    >>> hl.fit_joint(frame, "fcvar", horizon=12).forecasts
    """
    args = {
        "values": series,
        "estimator": estimator,
        "horizon": horizon,
        "transform": transform,
        "times": times,
        "level": level,
        "seed": seed,
        "plugins": plugins,
    }
    return _calls.fit_joint(args)


def run(
    spec: Path | Mapping[str, Any],
    *,
    data: SeriesLike | Columns | None = None,
    estimators: Mapping[str, Estimator] | None = None,
    set: Mapping[str, Any] | None = None,
    out: Path | None = None,
    fresh: bool | None = None,
    jobs: int | None = None,
    executor: ExecutorId | Choice | None = None,
    outside_code: bool = True,
    progress: Progress | None = None,
) -> Result:
    """Run a spec: several methods, a panel, a backtest or a simulation study.

    Parameters
    ----------
    spec
        The spec, or the path of its YAML file. A dict has the keys of the file.
    data
        A series, or a data frame of several, in place of the spec's data file.
    estimators
        Functions of your own, by name. One that the spec does not use becomes a method of that name. Each takes the
        values, and returns estimates by parameter: a number each, or its `estimate` with an `sd`, or with a `lower` and
        an `upper`. Its other arguments are options that the spec may set, but `level` and `seed` are supplied.
    set
        Values of the spec to override, by their dotted paths, such as simulate.n.
    out
        A directory for the results and the report. A run without functions resumes from it.
    fresh
        Discard the tasks that are stored in out.
    jobs
        Threads. By default one a core. The result does not depend on it.
    executor
        A plugin's executor, in place of the threads. Give an id, or `{"use": "id", "option": 1}`. `hl.describe` lists
        an id's options. The ids are bullmq.
    outside_code
        Allow the spec to load plugins and start programs.
    progress
        Whether to show progress, or a function of the tasks done and their total. By default it is shown to a person.

    Returns
    -------
    Result
        Its tables as data frames, such as `study`, `estimates` and `forecasts`.

    Examples
    --------
    >>> hl.run("study.yaml", estimators={"mine": lambda values: {"d": 0.3}}).study
    """
    args = {
        "spec": spec,
        "data": data,
        "estimators": estimators,
        "set": set,
        "out": out,
        "fresh": fresh,
        "jobs": jobs,
        "executor": executor,
        "outsideCode": outside_code,
        "progress": progress,
    }
    return _calls.run(args)


def read_series(
    file: Path,
    *,
    column: str | int | Sequence[str | int] | None = None,
    from_: str | float | None = None,
    to: str | float | None = None,
    missing: Literal["keep", "drop", "interpolate", "error"] | None = None,
    group: str | int | Sequence[str | int] | None = None,
    select: str | float | Sequence[str | float] | None = None,
    time: str | int | Sequence[str | int] | None = None,
    date_order: Literal["dmy", "mdy", "ymd"] | None = None,
    repeated: Literal["first", "last", "mean"] | None = None,
    order: Literal["time", "file", "reversed"] | None = None,
    layout: Literal["columns", "year-by-month", "rows"] | None = None,
    na: str | float | Sequence[str | float] | None = None,
    sentinels: bool | None = None,
    decimal: Literal["point", "comma"] | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    skip: int | None = None,
    header: int | None = None,
    footer: int | None = None,
    sheet: str | int | None = None,
    member: str | int | None = None,
    table: int | None = None,
    part: str | float | None = None,
    comment: str | None = None,
    century: int | None = None,
    period: Literal["month", "quarter", "week", "day"] | None = None,
    offsets: Literal["utc", "local"] | None = None,
    epoch: (
        Literal["seconds", "milliseconds", "microseconds", "nanoseconds", "days", "spreadsheet", "none"] | None
    ) = None,
    day_zero: Literal["1899-12-30", "1899-12-31"] | None = None,
) -> pd.Series[float] | pd.DataFrame:
    """Read series from a file, as its publisher serves it.

    Parameters
    ----------
    file
        Text, a workbook, JSON, Parquet or a zip file.
    column
        A name, a position from 1, a list of them, or all.
    from_
        The first time to keep; in an undated file, the first row.
    to
        The last time to keep; in an undated file, the last row.
    missing
        Gaps inside a series; by default kept, except non-trading days. It is "keep" or "drop" or "interpolate" or
        "error".
    group
        The column that names the series in a long panel, a list of them, or none.
    select
        The groups to read from a long panel.
    time
        The column of times; a list, for year, month and day; or none.
    date_order
        The order of day, month and year in a date such as 01/02/03. It is "dmy" or "mdy" or "ymd".
    repeated
        What to keep of rows that share a time. It is "first" or "last" or "mean".
    order
        The order of the rows; by default by time, where there are times. It is "time" or "file" or "reversed".
    layout
        A series in each column; a year in each row and a month in each column; or a series in each row. It is "columns"
        or "year-by-month" or "rows".
    na
        Further marks of a missing value.
    sentinels
        Read values such as -99.9, far outside the data, as gaps; true by default.
    decimal
        The decimal mark. It is "point" or "comma".
    delimiter
        Between cells: a character, tab, space, or none for one column.
    encoding
        Of the text, such as utf-8, utf-16le or windows-1250.
    skip
        Lines above the table.
    header
        Header rows, of which the first holds the names; 0 for none.
    footer
        Rows below the table, blank ones aside.
    sheet
        Of a workbook: a name, or a position from 1.
    member
        The file to read from a zip file: a name, or a position from 1.
    table
        Of several tables, one below another: its position.
    part
        Where the data lie in JSON: keys, or positions from 0, joined by dots.
    comment
        What begins a comment line, or none.
    century
        That of the latest two-digit year, such as 1900. It is a whole number from 100 to 9900.
    period
        What the column after the year counts. It is "month" or "quarter" or "week" or "day".
    offsets
        Times with offsets such as +01:00 are put in UTC, or keep their local clock. It is "utc" or "local".
    epoch
        Times that are plain numbers count these since 1970, are a spreadsheet's dates, or stay numbers. It is "seconds"
        or "milliseconds" or "microseconds" or "nanoseconds" or "days" or "spreadsheet" or "none".
    day_zero
        The day from which a workbook counts its dates before March 1900. It is "1899-12-30" or "1899-12-31".

    Returns
    -------
    pd.Series[float] | pd.DataFrame
        A Series, or a DataFrame of several, indexed by time. `attrs["notes"]` says how the file was read.

    Examples
    --------
    >>> hl.read_series("flows.xlsx", column="flow")
    """
    args = {
        "file": file,
        "column": column,
        "from": from_,
        "to": to,
        "missing": missing,
        "group": group,
        "select": select,
        "time": time,
        "dateOrder": date_order,
        "repeated": repeated,
        "order": order,
        "layout": layout,
        "na": na,
        "sentinels": sentinels,
        "decimal": decimal,
        "delimiter": delimiter,
        "encoding": encoding,
        "skip": skip,
        "header": header,
        "footer": footer,
        "sheet": sheet,
        "member": member,
        "table": table,
        "part": part,
        "comment": comment,
        "century": century,
        "period": period,
        "offsets": offsets,
        "epoch": epoch,
        "dayZero": day_zero,
    }
    return _calls.read_series(args)
