import json
import os
import subprocess
from pathlib import Path

import pandas as pd
import pytest

# Set by test/clients/check.sh.
CHECKOUT = Path(os.environ["HURSTLAB_CHECKOUT"])


@pytest.fixture(scope="session")
def examples():
    return CHECKOUT / "examples"


@pytest.fixture
def nile(examples):
    return pd.read_csv(examples / "data/nile.csv", index_col="year")["level"]


@pytest.fixture(scope="session")
def library():
    """The value of an expression in JavaScript, which has `hl` and `nile`."""
    return lambda code: json.loads(subprocess.check_output(["node", CHECKOUT / "test/clients/library.js", code]))


def pytest_configure(config):
    # A deprecation that the package itself meets.
    config.addinivalue_line("filterwarnings", "error:::hurstlab.*")
    config.addinivalue_line("filterwarnings", "ignore::hurstlab.HurstlabWarning")
