"""Finding Node.js."""

import os
import re
import shutil
import subprocess

from ._errors import EngineError

OLDEST = (20, 19)
ADVICE = "Get it from https://nodejs.org or by `conda install nodejs`, or set HURSTLAB_NODE to its path."


def find_node() -> str:
    stated = os.environ.get("HURSTLAB_NODE")
    needs = f"hurstlab needs Node.js {OLDEST[0]}.{OLDEST[1]} or later"
    node = shutil.which(os.path.expanduser(stated or "node"))
    if node is None:
        cause = f"HURSTLAB_NODE is {stated}, which is no program" if stated else "none is on the path"
        raise EngineError(f"{needs}, and {cause}. {ADVICE}")
    try:
        said = subprocess.run([node, "--version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=60).stdout
    except (OSError, subprocess.TimeoutExpired):
        said = b""
    version = re.match(rb"v(\d+)\.(\d+)\.", said)
    if version is None or (int(version[1]), int(version[2])) < OLDEST:
        found = f"version {int(version[1])}.{int(version[2])}" if version else "not Node.js"
        raise EngineError(f"{needs}, and {node} is {found}. {ADVICE}")
    return os.path.abspath(node)
