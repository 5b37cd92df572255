#!/usr/bin/env bash
# Uses the committed HEAD as a newcomer would: from a fresh clone, from a tarball and from a git URL.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true

fail() {
  echo "error: $1" >&2
  exit 1
}

expect_nile() {
  grep -Eq '^ *d +0\.40[0-9]* +0\.03' <<<"$1" || fail "the Nile example did not print d = 0.40 with sd 0.03:"$'\n'"$1"
}

check_install() {
  echo "== install from $1"
  mkdir "$work/$1"
  cd "$work/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --loglevel=error "$2"
  local package=node_modules/hurstlab
  expect_nile "$(npx --no hurstlab run $package/examples/nile.yaml)"
  npx --no hurstlab run $package/examples/study.yaml --jobs 2 --set simulate.replications=4 --out study >/dev/null
  grep -q '"workers": 2' study/timings.json || fail 'the study did not use two workers'
  if grep -l '@hurstlab/' $package/dist/*.d.ts; then fail 'the typings name a private package'; fi
  cp "$work/clone/test/install/program.ts" .
  "$work/clone/node_modules/.bin/tsc" --strict --skipLibCheck false --module nodenext --target es2022 program.ts
  node program.js
}

echo '== npm start on a fresh clone'
git clone --quiet "$root" "$work/clone"
cd "$work/clone"
expect_nile "$(npm start)"
[[ -z $(git status --porcelain) ]] || fail 'npm start changed the clone'

tarball=$(npm pack --silent --pack-destination "$work")
check_install tarball "$work/$tarball"
check_install git "git+file://$work/clone#$(git -C "$work/clone" rev-parse HEAD)"
echo 'The clone and both installs work.'
