# For suites/clients.ts: reads its setting, and then answers each name of a call with its median milliseconds.
import json
import statistics
import sys
import time
import warnings

import hurstlab as hl
import pandas as pd

warnings.simplefilter("ignore")
given = json.loads(input())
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

for name in sys.stdin:
    spent = []
    for _ in range(given["repeats"]):
        began = time.perf_counter()
        calls[name.strip()]()
        spent.append(1000 * (time.perf_counter() - began))
    print(statistics.median(spent), flush=True)
