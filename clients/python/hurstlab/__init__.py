"""Long-memory time series: a verdict, exact and Bayesian fits, forecasts, synthetic series and simulation studies.

The work is done by hurstlab's engine, which this package carries and runs with Node.js.
"""

from ._calls import describe
from ._charts import Chart
from ._errors import Caution, EngineError, HurstlabError, HurstlabWarning, InputError
from ._fit import Fit
from ._functions import (
    __version__,
    analyse,
    analyse_joint,
    fit,
    fit_joint,
    forecast,
    generate,
    read_series,
    residuals,
    run,
    simulate,
    test,
    transform,
)
from ._joint import JointFit, JointVerdict
from ._results import HypothesisTest, Result, Verdict

__all__ = [
    "Caution",
    "Chart",
    "EngineError",
    "Fit",
    "HurstlabError",
    "HurstlabWarning",
    "HypothesisTest",
    "InputError",
    "JointFit",
    "JointVerdict",
    "Result",
    "Verdict",
    "__version__",
    "analyse",
    "analyse_joint",
    "describe",
    "fit",
    "fit_joint",
    "forecast",
    "generate",
    "read_series",
    "residuals",
    "run",
    "simulate",
    "test",
    "transform",
]

# A pickle names the module of its class, and only this one is kept for good.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
