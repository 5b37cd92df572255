#!/usr/bin/env bash
# Builds the packages for Python and R, installs them outside the checkout, and checks them there.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# The tests ask the library there for the numbers to expect.
export HURSTLAB_CHECKOUT=$root PYTHONDONTWRITEBYTECODE=1
# Not UTC, in which a mistake with zones would pass.
export TZ=America/Denver

fail() {
  echo "error: $1" >&2
  exit 1
}

# In a new environment of that name, with these packages of conda-forge.
check_python() {
  local home=$work/$1
  shift
  echo "== $*"
  micromamba create --yes --prefix "$home" --channel conda-forge pip pytest "$@" >"$home.log" 2>&1 ||
    fail "$(tail -n 30 "$home.log")"
  "$home/bin/python" -m pip install --quiet --no-index --root-user-action=ignore "$root"/dist/clients/hurstlab-*.whl
  "$home/bin/python" -m pytest --quiet --disable-warnings -p no:cacheprovider "$work/tests"
}

command -v micromamba >/dev/null || fail 'ArviZ, ruff and mypy come from conda-forge. Install micromamba, and run this again.'
(cd "$root" && npm run --silent clients)
cd "$work"
cp -R "$root/clients/python/tests" .

check_python oldest python=3.10 'pandas=1.5' 'arviz<1'
check_python newest python=3.13 'pandas=3' 'arviz=1' 'ruff=0.16' 'mypy=1.20' 'pandas-stubs=3.0' nbclient ipykernel

echo '== R CMD check'
# An empty repository, so that it asks no server for its list of packages.
mkdir -p cran/src/contrib && touch cran/src/contrib/PACKAGES
echo "options(repos = c(CRAN = 'file://$work/cran'))" >profile.R
R_PROFILE_USER=$work/profile.R R CMD check --no-manual "$root"/dist/clients/hurstlab_*.tar.gz || { tail -n 60 hurstlab.Rcheck/tests/*.fail; exit 1; }
if grep -E '^Status:.*(WARNING|ERROR)' hurstlab.Rcheck/00check.log; then fail 'R CMD check warned'; fi
grep 'FAIL 0 | WARN 0 | SKIP 0' hurstlab.Rcheck/tests/testthat.Rout || fail 'a test in R warned or was skipped'
# It has installed the package there.
export R_LIBS=$work/hurstlab.Rcheck PATH=$work/newest/bin:$PATH

cd "$root"
echo '== linters and types'
ruff check --no-cache
ruff format --no-cache --check
mypy --cache-dir "$work/mypy"
Rscript test/clients/lint.R

echo '== the manual'
npx tsx test/clients/pages.ts python
