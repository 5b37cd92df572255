"""Times go in as an index, and come back as one."""

import hurstlab as hl
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal
from pandas.testing import assert_index_equal

N = 123
VALUES = 10 + np.random.default_rng(2).normal(size=N - 3)
VALUES.flags.writeable = False
HOLIDAYS = pd.offsets.CustomBusinessDay(holidays=["2020-01-20", "2020-06-19"])


def without_frequency(index):
    return pd.DatetimeIndex(list(index))


@pytest.mark.parametrize(
    "index",
    [
        pd.RangeIndex(N),
        pd.RangeIndex(1900, 1900 + N, name="year"),
        pd.date_range("2000", periods=N, freq="MS", name="month"),
        without_frequency(pd.date_range("2000", periods=N, freq=pd.offsets.MonthEnd())),
        pd.date_range("2020", periods=N, freq=HOLIDAYS),
        without_frequency(pd.bdate_range("2020", periods=N + 2).delete([9, 70])),
        pd.date_range("2020-03-24", periods=N, freq="60min", tz="Europe/Berlin"),
        pd.date_range("2020-02-01", periods=N, tz="America/New_York"),
        pd.date_range(end="2018-11-05", periods=N).tz_localize("America/Sao_Paulo", nonexistent="shift_forward"),
        pd.date_range("2020", periods=N, freq="500us"),
        pd.Index(1_600_000_000_000 + np.arange(N)),
        pd.period_range("2000-01", periods=3 * N, freq="M")[::3],
        pd.bdate_range("2020-01-03", periods=N).to_period("D"),
        pd.period_range("1659-01", periods=N, freq="M"),
        pd.period_range("1222", periods=N, freq=pd.offsets.YearEnd()),
        pd.period_range("2020", periods=N, freq="min"),
        pd.timedelta_range(0, periods=N, freq="250ms"),
        pd.Index(pd.date_range("2000", periods=N).date),
        pd.date_range("2000", periods=N, freq="MS").strftime("%Y-%m"),
    ],
)
@pytest.mark.filterwarnings("error:The times")
def test_results_continue_the_index(index):
    fit = hl.fit(pd.Series(VALUES, index[:-3]), estimator="mle")
    for found, expected in [
        (fit.forecast(3), index[-3:]),
        (fit.generate(2, length=3, after=True), index[-3:]),
        (fit.generate(2, length=N), index),
        (fit.residuals(), index[:-3]),
    ]:
        assert found.index.tolist() == expected.tolist()
        assert found.index.name == index.name


def test_gaps_at_the_ends_and_differences_move_no_row():
    series = pd.Series(VALUES.copy(), pd.date_range("2000", periods=N - 3, freq="MS"))
    series.iloc[[0, 1, 50, -1]] = np.nan
    pd.testing.assert_series_equal(hl.transform(series, "diff"), series.diff().iloc[1:])
    fit = hl.fit(series, estimator="mle", transform="diff")
    assert_array_equal(fit.residuals().isna(), series.diff().isna())
    assert fit.forecast(2).index[0] == series.index[-1]
    assert_index_equal(fit.generate(1).index, series.index[2:-1])


def test_a_transform_that_merges_rows_dates_its_own():
    series = pd.Series(VALUES, pd.date_range("2000", periods=N - 3, freq="MS"))
    found = hl.transform(series, {"use": "aggregate", "by": 12, "method": "sum"})
    np.testing.assert_allclose(found, series.groupby(series.index.year).sum())
    assert found.index.year.tolist() == list(range(2000, 2010))


@pytest.mark.parametrize(
    "series",
    [
        [1, None, 3],
        (1.0, np.nan, 3.0),
        np.ma.array([1, 2, 3], mask=[0, 1, 0]),
        pd.Series([1, pd.NA, 3], dtype="Int64"),
        pd.DataFrame({"a": [1, None, 3]}),
    ],
)
def test_any_sequence_with_its_own_gap(series):
    assert_array_equal(hl.transform(series, "abs"), [1, np.nan, 3])


def test_a_fit_keeps_its_own_copy_of_the_series():
    series = pd.Series(VALUES.copy())
    fit = hl.fit(series, estimator="mle")
    before = fit.forecast(1)
    series.iloc[-1] = 99
    assert_array_equal(fit.forecast(1), before)


def test_regressors_take_their_future_rows():
    rain = pd.Series(np.cos(np.arange(N)), name="rain")
    series, method = pd.Series(VALUES + 3 * rain[:-3]), {"model": {"use": "arfima", "regressors": ["rain"]}}
    fit = hl.fit(series, estimator="mle", covariates=rain[:-3], **method)
    whole = hl.forecast(series, 3, estimator="mle", covariates=rain, **method)
    assert_array_equal(fit.forecast(3, covariates=rain[-3:]), whole)
    with pytest.raises(hl.InputError, match='covariates: the regressor "rain" needs a value for each of the 3 steps'):
        fit.forecast(3)
    with pytest.raises(hl.InputError, match="index does not begin as the series' does"):
        hl.fit(series, covariates=rain[3:], **method)


def test_a_run_takes_a_frame(nile):
    frame = pd.DataFrame({"time": nile, "Nil é": -nile})
    result = hl.run({"methods": {"m": {"estimator": "mle"}}, "forecast": {"horizon": 1}}, data=frame)
    assert result.forecasts[["series", "time"]].to_numpy().tolist() == [["time", "1285"], ["Nil é", "1285"]]
    assert result.forecasts["mean"][0] == hl.forecast(nile, 1, estimator="mle")["mean"].iloc[0]


@pytest.mark.parametrize("make", [pd.Series, np.asarray, lambda values: {"a": values}])
def test_a_run_takes_undated_data(make):
    found = hl.run({"methods": {"m": {"estimator": "mle"}}}, data=make(VALUES)).estimates["estimate"]
    assert found.tolist() == hl.fit(VALUES, estimator="mle").parameters["estimate"].tolist()


def test_a_column_of_times_comes_before_the_row_numbers_of_a_slice(nile):
    spec = {"methods": {"m": {"estimator": "mle"}}, "forecast": {"horizon": 1}}
    frame = nile.reset_index()[::-1].iloc[1:]
    assert hl.run(spec, data=frame).forecasts[["series", "time"]].to_numpy().tolist() == [["level", "1284"]]


def test_hours_are_merged_into_local_days():
    series = pd.Series(VALUES, pd.date_range("2021", periods=N - 3, freq="60min", tz="Asia/Tokyo"))
    found, expected = hl.transform(series, {"use": "aggregate", "by": "day"}), series.resample("D").mean()
    assert found.index.tolist() == expected.index.tolist()
    np.testing.assert_allclose(found, expected)


def test_undated_blocks_are_counted_on():
    assert hl.forecast(VALUES, 2, estimator="mle", transform={"use": "aggregate", "by": 3}).index.tolist() == [40, 41]


def test_future_rows_are_those_of_the_steps_whatever_gaps_end_the_series():
    rain = pd.Series(np.cos(np.arange(N)), pd.date_range("2000", periods=N, freq="MS"), name="rain")
    series, model = (VALUES + 3 * rain[:-3]).rename("flow"), {"use": "arfima", "regressors": ["rain"]}
    gappy = hl.fit(series.where(series.index < series.index[-2]), model=model, estimator="mle", covariates=rain[:-3])
    trimmed = hl.fit(series[:-2], model=model, estimator="mle", covariates=rain[:-5])
    future = 10 * rain[-5:-2]
    assert_array_equal(gappy.forecast(3, covariates=future), trimmed.forecast(3, covariates=future))
    for wrong in (rain[:3], rain[-3:], future[::-1]):
        with pytest.raises(hl.InputError, match="are not the steps after"):
            gappy.forecast(3, covariates=wrong)
