"""Errors and warnings."""

import os
import sys
import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from types import FrameType

from ._types import Json


class HurstlabError(Exception):
    """Any error of hurstlab's."""


class InputError(HurstlabError, ValueError):
    """A fault in an argument. The message names the place, the cause and the fix."""


class EngineError(HurstlabError, RuntimeError):
    """The engine could not start, or stopped. The next call starts another."""


@dataclass(frozen=True)
class Caution:
    """A reason not to trust a result.

    Each of the `fixes` is the keyword arguments to change. For `run`, it is a `path` in the spec and its `value`.
    """

    code: str
    message: str
    fixes: tuple[Json, ...] = ()


class HurstlabWarning(UserWarning):
    """A `Caution`, as it is raised. The result keeps it in its `warnings`."""

    def __init__(self, message: str, code: str = "", fixes: tuple[Json, ...] = ()) -> None:
        super().__init__(message)
        self.code = code
        self.fixes = fixes


def cautions_in(reply: Json) -> tuple[Caution, ...]:
    return tuple(Caution(one["code"], one["message"], tuple(one.get("fixes", ()))) for one in reply["warnings"])


def warn(cautions: Iterable[Caution]) -> None:
    """Each points at the line of the user's that called this package."""
    depth = 1
    frame: FrameType | None = sys._getframe()
    while frame and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        depth, frame = depth + 1, frame.f_back
    for caution in cautions:
        warnings.warn(HurstlabWarning(caution.message, caution.code, caution.fixes), stacklevel=depth)
