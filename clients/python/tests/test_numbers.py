"""The package gives the library's numbers, to the last bit."""

import json

import arviz as az
import hurstlab as hl
import numpy as np
import pandas as pd
from numpy.testing import assert_array_equal

POSTERIOR = "await hl.fit(nile.values, { times: nile.times, model: { use: 'arfima', p: 1 }, seed: 7 })"
STUDY = {
    "simulate": {"model": "arfima", "parameters": {"d": {"each": [0.1, 0.3]}}, "n": 200, "replications": 10},
    "methods": {"exact": {"estimator": "mle"}},
}


def posterior(nile):
    return hl.fit(nile, model={"use": "arfima", "p": 1}, estimator="mcmc", seed=7)


def test_verdict(nile, library):
    verdict, expected = hl.analyse(nile), library("hl.analyse(nile.values, { times: nile.times })")
    assert verdict.memory == expected["memory"] == "long"
    assert (verdict.probabilities, verdict.d) == (expected["probabilities"], expected["d"])
    assert verdict.trend.per_year.estimate == expected["trend"]["perYear"]["estimate"]


def test_posterior_and_arviz(nile, library):
    fit, expected = posterior(nile), library(POSTERIOR)
    assert fit.parameters["estimate"].to_dict() == {
        name: one["estimate"] for name, one in expected["parameters"].items()
    }
    assert_array_equal(fit.draws["d"].ravel(), expected["draws"]["columns"]["d"])
    data = fit.to_arviz()
    assert dict(data.posterior["d"].sizes) == {"chain": 4, "draw": 1000}
    # The same formula, which gives another number if chains and draws are mixed up.
    np.testing.assert_allclose(float(az.rhat(data)["d"]), fit.parameters.loc["d", "rhat"], rtol=1e-4)


def test_forecast_generated_series_and_residuals(nile, library):
    fit = posterior(nile)
    steps, generated, residuals = library(
        f"""(async (fit) => [
            await hl.forecast(nile.values, {{ fit, horizon: 5, seed: 7 }}),
            await hl.generate(nile.values, {{ fit, count: 3, seed: 7 }}),
            await hl.residuals(nile.values, {{ fit }}),
        ])({POSTERIOR})"""
    )
    found = fit.forecast(5)
    assert_array_equal(found, pd.DataFrame(steps)[found.columns])
    assert_array_equal(fit.generate(3).T, generated)
    assert_array_equal(fit.residuals(), residuals)
    assert_array_equal(hl.forecast(nile, 5, fit=fit, seed=7), found)


def test_study_with_a_function(library):
    expected = library(
        f"""(async ({{ defineEstimator, definePlugin }}, spec) => hl.run(
            {{ ...spec, methods: {{ ...spec.methods, mine: {{ estimator: 'mine' }} }} }},
            {{ plugins: [definePlugin({{ name: 'mine', contributions: [defineEstimator({{
                id: 'mine', description: '',
                create: () => ({{
                    fit: ({{ series }}) => ({{ parameters: {{ d: {{ estimate: series.values[3] / 3 }} }} }}),
                }}),
            }})] }})] }},
        ))(await import('../../dist/plugin.js'), {json.dumps(STUDY)})"""
    )
    result = hl.run(STUDY, estimators={"mine": lambda values: {"d": values[3] / 3}}, jobs=2)
    assert result["study"] == expected["study"]
    assert result.study["rmse"].tolist() == [row["rmse"] for row in expected["study"]]
    assert set(result.study["d"]) == {0.1, 0.3}


def test_the_other_functions(nile, library, examples):
    simulated, outcome = library(
        "[hl.simulate({ model: 'arfima', parameters: { d: 0.3 }, n: 50 }), await hl.test(nile.values, 'kpss')]"
    )
    assert hl.simulate("arfima", 50, parameters={"d": 0.3}).tolist() == simulated
    assert hl.test(nile, "kpss").p_value == outcome["pValue"]
    assert hl.read_series(examples / "data/nile.csv").to_dict() == nile.to_dict()


def test_every_bit_and_every_gap_survives():
    bits = np.random.default_rng(1).integers(0, 2**63, 200_000).view(float)
    values = np.concatenate([[5e-324, np.nan, 1.7976931348623157e308], bits[np.isfinite(bits)], [np.nan]])
    assert_array_equal(hl.transform(values, "abs"), values)
    assert (
        hl.fit(np.sin(np.arange(99)), estimator="mle", fixed={"d": 0.1 + 0.2})["parameters"]["d"]["estimate"]
        == 0.1 + 0.2
    )
