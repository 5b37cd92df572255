# A `command` estimator. In ARFIMA(0, d, 0) the first autocorrelation is d / (1 - d).
import json
import sys

for line in sys.stdin:
    request = json.loads(line)
    mean = sum(request["values"]) / len(request["values"])
    x = [value - mean for value in request["values"]]
    rho = sum(x[t] * x[t - 1] for t in range(1, len(x))) / sum(a * a for a in x)
    print(json.dumps({"id": request["id"], "parameters": {"d": {"estimate": rho / (1 + rho)}}}), flush=True)
