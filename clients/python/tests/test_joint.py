import pickle
import re

import hurstlab as hl
import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

# The same series as the fixture's.
IN_JAVASCRIPT = """(() => {
  const [trend, error] = [[1, 1], [0.1, 2]].map(([d, seed]) =>
    hl.simulate({ model: 'arfima', parameters: { d }, n: 300, seed }));
  return new Map([['10', trend.map((x, t) => 2 * x + error[t])], ['2', trend]]);
})()"""


@pytest.fixture
def pair():
    """The first is twice the second, plus noise. JavaScript would sort their names."""
    trend, error = (hl.simulate("arfima", 300, parameters={"d": d}, seed=seed) for d, seed in [(1, 1), (0.1, 2)])
    frame = pd.DataFrame({"10": 2 * trend + error, "2": trend})
    return frame.set_axis(pd.period_range("2000-01", periods=300, freq="M"))


def test_a_verdict_is_the_librarys_and_prints_its_conclusion_first(pair, library):
    verdict = hl.analyse_joint(pair.reset_index(drop=True))
    expected = library(f"hl.analyseJoint({IN_JAVASCRIPT})")
    assert verdict.to_dict() == expected
    assert (verdict.series, verdict.rank, verdict.memory) == (["10", "2"], 1, None)
    assert repr(verdict).startswith("\n".join(expected["conclusion"]))
    assert "Chart in the report" not in repr(verdict)
    (relation,) = verdict.relations.itertuples()
    assert (relation.series, relation.on, relation.estimate) == ("10", "2", pytest.approx(2, abs=0.05))
    assert list(verdict.memories.index) == list(verdict.d) == ["10", "2"]
    assert verdict.memories.loc["2", "lower"] == verdict.d["2"].lower == expected["d"]["2"]["lower"]
    assert pickle.loads(pickle.dumps(verdict)).charts["The series"].svg.startswith("<svg")


def test_series_with_no_relation_have_an_empty_table_of_them():
    verdict = hl.analyse_joint(np.random.default_rng(1).normal(size=(200, 2)))
    assert (verdict.series, verdict.rank, len(verdict.relations)) == (["column 1", "column 2"], 0, 0)
    assert {"series", "on", "estimate", "d_estimate"} <= set(verdict.relations)


def test_a_fit_forecasts_on_the_index(pair, library):
    estimator = {"use": "fcvar", "rank": 1, "lags": 0}
    fit = hl.fit_joint(pair, estimator, horizon=2, level=0.8)
    expected = library(f"hl.fitJoint({IN_JAVASCRIPT}, {{ estimator: {estimator}, horizon: 2, level: 0.8 }})")
    assert fit.parameters["estimate"].to_dict() == {key: one["estimate"] for key, one in expected["parameters"].items()}
    assert list(fit.forecasts["upper"]) == [step["upper"] for step in expected["forecast"]]
    assert list(fit.forecasts.query("series == '2'")["time"]) == [pair.index[-1] + 1, pair.index[-1] + 2]
    assert "80% interval" in repr(fit)
    captions = [chart.caption for chart in fit.charts.values() if "Forecast" in chart.title]
    assert ["with 80% intervals" in caption for caption in captions] == [True, True]


def test_every_form_of_the_series_gives_one_fit(pair):
    expected = hl.fit_joint(pair, "narrow-band")
    assert (list(expected.parameters.index), expected.forecasts) == (["beta[2]", "dError"], None)
    dates = pair.index.to_timestamp()
    plain = pair.reset_index(drop=True)
    for series, times in [
        ({name: list(column) for name, column in pair.items()}, None),
        ({10: pair["10"], 2: pair["2"].to_numpy()}, None),
        (plain.assign(day=dates), None),
        (plain.assign(step=range(300)), "step"),
        (plain, dates),
    ]:
        assert_frame_equal(hl.fit_joint(series, "narrow-band", times=times).parameters, expected.parameters)


def test_series_of_pandas_are_matched_by_their_times(pair):
    with pytest.warns(hl.HurstlabWarning, match="2000-11.* to 2024-07"):
        fit = hl.fit_joint({"10": pair["10"][10:], "2": pair["2"][:-5]}, "narrow-band")
    assert_frame_equal(fit.parameters, hl.fit_joint(pair[10:-5], "narrow-band").parameters)


def test_analyse_and_run_take_a_joint_analysis(pair):
    expected = hl.analyse_joint(pair)
    assert hl.analyse(pair, analysis="together").to_dict() == expected.to_dict()
    result = hl.run({"analysis": "together"}, data=pair, jobs=1)
    assert result.conclusion == expected.conclusion
    assert expected.conclusion[0] in repr(result) and "Chart in the report" not in repr(result)
    assert list(result.joint_verdicts["rank"]) == [1]
    assert list(result.relations["equation"]) == list(expected.relations["equation"])
    assert {"joint_fits", "joint_estimates", "joint_tests"} <= set(dir(result))
    assert "The series" in result.charts


def test_run_gives_joint_methods_the_columns_in_their_order(pair):
    result = hl.run({"joint": {"slope": {"estimator": "narrow-band"}}}, data=pair, jobs=1)
    expected = hl.fit_joint(pair, "narrow-band").parameters
    assert list(result.joint_estimates["parameter"]) == ["beta[2]", "dError"]
    assert list(result.joint_estimates["estimate"]) == list(expected["estimate"])


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda x: hl.analyse(x["2"], analysis="together"), "analysis: this analysis is for several series"),
        (lambda x: hl.analyse(x), "hl.analyse_joint"),
        (lambda x: hl.fit(x["2"], estimator="fcvar"), "hl.fit_joint"),
        (lambda x: hl.analyse_joint(x["2"]), "two or more series are needed"),
        (lambda x: hl.analyse_joint(x[["2"]]), 'there is only "2"'),
        (lambda x: hl.analyse_joint(x.to_numpy().T), "Transpose it"),
        (lambda x: hl.analyse_joint(x.assign(kind="a")), "series['kind']: the value at 2000-01 is 'a'"),
        (lambda x: hl.analyse_joint(x.assign(far=np.inf)), 'series: the value of "far" at 2000-01'),
        (lambda x: hl.analyse_joint(x.assign(twin=3 * x["2"])), '"twin" is the same series as "2"'),
        (lambda x: hl.analyse_joint(x[::-1]), "series: the times go back"),
        (lambda x: hl.analyse_joint(x, times="day"), "times: there is no column 'day'"),
        (lambda x: hl.analyse_joint({"a": [1, 2, 3], "b": [1, 2]}), "series['b']: it has 2 values"),
        (lambda x: hl.analyse_joint({2: x["10"], "2": x["2"]}), 'two series are called "2"'),
        (lambda x: hl.fit_joint(x, "narrow-band", horizon=3), 'horizon: "narrow-band" makes no forecasts'),
        (lambda x: hl.fit_joint(x, "fcvr"), 'Did you mean "fcvar"?'),
    ],
)
def test_bad_input_is_named(pair, call, words):
    with pytest.raises(hl.InputError, match=re.escape(words)):
        call(pair)
