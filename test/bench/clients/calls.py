# Prints the median milliseconds of each call of suites/clients.ts, as JSON.
import json
import statistics
import sys
import time
import warnings

import pandas as pd

import hurstlab as hl

warnings.simplefilter("ignore")
given = json.load(sys.stdin)
plain = pd.Series(given["values"])
dated = pd.Series(given["values"], pd.date_range(given["start"], periods=len(plain)))
model = given["model"]
fit = hl.fit(plain, model=model, estimator="mle")
dated_fit = hl.fit(dated, model=model, estimator="mle")

calls = {
    "local-whittle": lambda: hl.fit(plain, estimator="local-whittle").parameters,
    "local-whittle, dated": lambda: hl.fit(dated, estimator="local-whittle").parameters,
    "mle": lambda: hl.fit(plain, model=model, estimator="mle").parameters,
    "forecast": lambda: fit.forecast(12),
    "forecast, dated": lambda: dated_fit.forecast(12),
    "residuals": fit.residuals,
    "test": lambda: hl.test(plain, "kpss"),
    "transform": lambda: hl.transform(plain, "diff"),
    "simulate": lambda: hl.simulate("arfima", len(plain), parameters={"d": 0.3}),
    "generate": lambda: fit.generate(10),
}


def milliseconds(call):
    spent = []
    for _ in range(2 * given["repeats"]):
        began = time.perf_counter()
        call()
        spent.append(1000 * (time.perf_counter() - began))
    return statistics.median(spent[given["repeats"] :])


print(json.dumps({name: milliseconds(call) for name, call in calls.items()}))
