"""Printing, charts, pickles, warnings and errors."""

import pickle
import re
from xml.etree import ElementTree

import hurstlab as hl
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal

STUDY = {"simulate": {"model": "arfima", "parameters": {"d": 0.2}, "n": 200, "replications": 8}}


@pytest.mark.parametrize(
    ("make", "text", "title"),
    [
        (hl.analyse, '"level" has long memory', "How probable each answer is"),
        (hl.fit, "arfima by mcmc", "Posterior densities"),
        (lambda nile: hl.fit(nile, estimator="gph", transform="log"), "after log", "Periodogram"),
        (lambda nile: hl.run(STUDY, estimators={"<b>": np.mean}), "RMSE", "RMSE of d"),
    ],
)
def test_a_pickled_result_prints_and_draws(nile, make, text, title, tmp_path):
    stored = pickle.dumps(make(nile))
    result = pickle.loads(stored)
    assert text in repr(result)
    page = result._repr_html_()
    assert title in page and "<svg" in page and "<b></" not in page
    result.charts[title].save(tmp_path / "chart.svg")
    assert ElementTree.parse(tmp_path / "chart.svg").getroot().tag.endswith("svg")


def test_a_pickled_fit_forecasts(nile):
    fit = hl.fit(nile, model="rj-arfima", transform="log")
    assert_array_equal(pickle.loads(pickle.dumps(fit)).forecast(2), fit.forecast(2))


def test_a_warning_points_at_the_call_and_its_fix_is_arguments(nile):
    with pytest.warns(hl.HurstlabWarning, match='Try estimator="exact-local-whittle"') as caught:
        fit = hl.fit(nile, estimator="gph")
    assert (caught[0].filename, caught[0].message.code) == (__file__, "range-edge")
    assert hl.fit(nile, **fit.warnings[0].fixes[0]).warnings == ()


def test_the_advice_of_a_verdict_is_a_call_that_runs(nile):
    for series in (nile, nile.cumsum()):
        call = hl.analyse(series).conclusion[-1].split(": ", 1)[1]
        assert isinstance(eval(call), pd.DataFrame | hl.Verdict)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda x: hl.fit(x, model={"use": "arfima", "p": -1}), 'model["p"] must be a whole number'),
        (lambda x: hl.fit(x, follow_ups=["nope"]), "follow_ups[0]: unknown"),
        (lambda x: hl.fit(x, level=95), "level must be a number above 0 and below 1"),
        (lambda x: hl.fit(x[::-1]), "series: the times go back, from 1284 to 1283"),
        (lambda x: hl.fit(x.replace(x[700], np.inf)), "is infinite"),
        (lambda x: hl.fit([1, "n/a"]), "series: the value at 1 is 'n/a'"),
        (lambda x: hl.fit(x.reset_index()), "series: it has 2 columns"),
        (lambda x: hl.fit(np.ones((9, 2))), "has the shape (9, 2)"),
        (lambda x: hl.fit(x, times=[1, 2]), "times: give one date or number"),
        (lambda x: hl.fit(x, estimator=len), "hl.run(spec, estimators="),
        (lambda x: hl.forecast(x, 1, fit=hl.fit(x, estimator="mle"), transform="log"), "made after no transforms"),
        (lambda x: hl.forecast(x, 1, fit={}), "fit: it is a dict"),
        (lambda x: hl.fit(x, estimator="mle").to_arviz(), "has no draws"),
        (lambda x: hl.run(STUDY, set={"simulate.n": 0}), 'spec["simulate"]["n"] must be'),
        (lambda x: hl.run({**STUDY, "plugins": ["a.js"]}, outside_code=False), "outside_code=False forbids"),
        (lambda x: hl.run(STUDY, estimators=[len]), "estimators: give functions by name"),
        (lambda x: hl.run({**STUDY, "methods": {"a": {}}}, estimators={"a": len}), "Rename one of them"),
        (lambda x: hl.read_series("a.csv", date_order="x"), "date_order must be"),
    ],
)
def test_bad_input_names_the_argument(nile, call, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        call(nile)


def test_functions_get_options_and_seeds_and_may_call_hurstlab():
    def nested(values, bandwidth, level):
        found = hl.fit(values, estimator={"use": "gph", "bandwidth": bandwidth}, level=level)
        return {"d": found.parameters.loc["d"]}

    def noisy(values, seed):
        return np.random.default_rng(seed).normal()

    methods = {
        "ours": {"estimator": {"use": "gph", "bandwidth": 20}},
        "mine": {"estimator": {"use": "my_gph", "bandwidth": 20}},
    }
    seen = []
    results = [
        hl.run(
            {**STUDY, "methods": methods},
            estimators={"my_gph": nested, "noisy": noisy},
            jobs=jobs,
            progress=lambda *told: seen.append(told),
        )
        for jobs in (1, 2)
    ]
    assert results[0].to_dict() == results[1].to_dict()
    study = results[0].study.set_index("method")
    assert study.loc["mine"].equals(study.loc["ours"].rename("mine"))
    assert study.loc["noisy", "mean_mcse"] > 0
    assert seen[-1] == (24, 24)


def test_an_exception_fails_its_series_only():
    with pytest.warns(hl.HurstlabWarning, match=r"ZeroDivisionError: .* \(test_results.py, line"):
        result = hl.run(STUDY, estimators={"mine": lambda values: 1 / int(values[0] > 0)})
    assert 0 < result.study["failures"][0] < 8


def test_a_standard_error_is_not_taken_for_a_parameter():
    with pytest.warns(hl.HurstlabWarning, match='gave "sd" as a parameter'):
        hl.run(STUDY, estimators={"mine": lambda values: {"d": 0.1, "sd": 0.05}})


def test_paths_follow_the_working_directory(nile, examples, tmp_path, monkeypatch):
    monkeypatch.chdir(examples / "plugins")
    fit = hl.fit(nile, estimator="my-mle", plugins="my-mle.ts")
    monkeypatch.chdir(tmp_path)
    assert len(fit.forecast(1)) == 1
    assert hl.run(examples / "nile.yaml", out="out").draws["bayes"]["d"].shape[0] == 4
    assert (tmp_path / "out/report.html").exists()
