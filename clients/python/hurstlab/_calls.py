"""The bodies of the functions, whose signatures are generated. Each takes its arguments under the engine's names."""

import os
from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from ._engine import ask
from ._errors import InputError, cautions_in, warn
from ._fit import Fit, stored
from ._frames import Together, has_several
from ._joint import JointFit, JointVerdict
from ._results import HypothesisTest, Result, Verdict
from ._series import Observed, packed_columns, spec_data
from ._study import Functions, ProgressLine
from ._timeline import index_from
from ._types import Json, Numbers, Path
from ._wire import Encoded, encode


def _path(file: object) -> object:
    return os.path.expanduser(file) if isinstance(file, str | os.PathLike) else file


def _plugins(given: "Path | Sequence[Path] | None") -> list[Any] | None:
    """A file by its whole path, since a fit may be used from another working directory."""
    if given is None:
        return None
    paths = [os.path.expanduser(path) for path in ([given] if isinstance(given, str | os.PathLike) else given)]
    return [os.path.abspath(path) if os.path.exists(path) else path for path in paths]


def _ask(call: str, args: Json) -> Json:
    reply = ask(call, args)
    warn(cautions_in(reply))
    return reply


def _on_series(args: Json) -> tuple[Observed, Json]:
    observed = Observed(args["values"], args["times"], args.get("covariates"))
    return observed, {
        **args,
        **observed.arguments(),
        "covariates": packed_columns(observed.covariates),
        "plugins": _plugins(args["plugins"]),
        "fit": None if args.get("fit") is None else stored(args["fit"]),
    }


def _on_frame(args: Json) -> tuple[Together, Json]:
    together = Together(args["values"], args["times"])
    return together, {**args, **together.arguments(), "plugins": _plugins(args["plugins"])}


def _asks_together(args: Json) -> bool:
    """Only the engine can tell, since a plugin may bring the analysis."""
    if args["analysis"] is None or not has_several(args["values"]):
        return False
    return bool(ask("isJoint", {"analysis": args["analysis"], "plugins": _plugins(args["plugins"])})["result"])


def analyse_joint(args: Json) -> JointVerdict:
    return JointVerdict(_ask("analyseJoint", _on_frame(args)[1]), args["level"])


def fit_joint(args: Json) -> JointFit:
    together, sent = _on_frame(args)
    return JointFit(_ask("fitJoint", sent), together.timeline, args["level"])


def analyse(args: Json) -> Verdict:
    if _asks_together(args):
        return analyse_joint(args)
    _, sent = _on_series(args)
    # As text, it is safe from later changes to the user's lists.
    kept = {key: Encoded(encode(value, key)) for key, value in sent.items() if value is not None}
    return Verdict(_ask("analyse", kept), kept)


def fit(args: Json) -> Fit:
    observed, sent = _on_series(args)
    return Fit(_ask("fit", sent), observed, sent)


def forecast(args: Json) -> pd.DataFrame:
    observed, sent = _on_series(args)
    return observed.forecast(_ask("forecast", sent))


def generate(args: Json) -> pd.DataFrame:
    observed, sent = _on_series(args)
    return observed.generated(_ask("generate", sent))


def residuals(args: Json) -> "pd.Series[float]":
    observed, sent = _on_series(args)
    return observed.series(_ask("residuals", sent))


def test(args: Json) -> HypothesisTest:
    return HypothesisTest(_ask("test", _on_series(args)[1]))


def transform(args: Json) -> "pd.Series[float]":
    observed, sent = _on_series(args)
    return observed.series(_ask("transform", sent))


def simulate(args: Json) -> "pd.Series[float]":
    values: Numbers = _ask("simulate", {**args, "plugins": _plugins(args["plugins"])})["result"]
    return pd.Series(values)


def read_series(args: Json) -> "pd.Series[float] | pd.DataFrame":
    reply = _ask("readSeries", {**args, "file": _path(args["file"])})
    columns = [
        pd.Series(one["values"], index_from(one["times"]) if "times" in one else None, float, one["name"])
        for one in reply["result"]
    ]
    found = columns[0] if len(columns) == 1 else pd.concat(columns, axis=1, sort=True)
    found.attrs["notes"] = reply["notes"]
    return found


def _apart_from_data(spec: Any, data: Any) -> tuple[Any, Any]:
    """A spec may hold a series or a frame too, as its data or as their values."""
    own = spec.get("data") if isinstance(spec, Mapping) else None
    others = {key: value for key, value in own.items() if key != "values"} if isinstance(own, Mapping) else {}
    held = own.get("values") if isinstance(own, Mapping) else own
    if not isinstance(held, pd.Series | pd.DataFrame):
        return _path(spec), data
    return {**spec, "data": others}, held if data is None else data


def run(args: Json) -> Result:
    spec, data = _apart_from_data(args["spec"], args["data"])
    functions, line = Functions(args["estimators"] or {}), ProgressLine(args["progress"])
    overrides = args["set"] or {}
    if not isinstance(overrides, Mapping):
        raise InputError('set: give values by their paths, such as {"simulate.n": 500}.')

    def listen(message: Json) -> str | None:
        if "progress" in message:
            line.update(message["progress"]["done"], message["progress"]["total"])
        return functions.answer(message["estimate"]) if "estimate" in message else None

    sent = {
        **args,
        "spec": spec,
        "data": None if data is None else spec_data(data),
        "estimators": functions.options(),
        "set": [f"{path}={encode(value, 'set')}" for path, value in overrides.items()],
        "out": _path(args["out"]),
        "progress": None,
    }
    try:
        reply = ask("run", sent, listen)
    finally:
        line.clear()
    warn(cautions_in(reply))
    return Result(reply)


def describe(name: str | None = None, *, plugins: "Path | Sequence[Path] | None" = None) -> None:
    """Print the options of an id such as "arfima", the ids of a kind such as "estimators", or with no name every id."""
    print(ask("describe", {"id": name, "plugins": _plugins(plugins)})["result"])
