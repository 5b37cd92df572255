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
  grep -q 'id="worker"' "$(npx --no hurstlab app)" || fail 'the installed package did not write the page'
  if grep -l '@hurstlab/' $package/dist/*.d.ts; then fail 'the typings name a private package'; fi
  cp "$work/clone/test/install/program.ts" .
  "$work/clone/node_modules/.bin/tsc" --strict --skipLibCheck false --module nodenext --target es2022 program.ts
  node program.js
}

# From the install in the current folder.
check_new_plugin() (
  echo "== a new $1"
  npx --no hurstlab plugin new "my-$1" --kind "$1" >/dev/null
  # Away from that install, so that the package can lean on nothing but its own dependencies.
  mv "my-$1" "$work"
  cd "$work/my-$1"
  npm install --loglevel=error
  npx --no hurstlab plugin check .
  npm test --silent
  npm run --silent typecheck
  npm run --silent compare -- --jobs 2 >table.txt
  local row="^ *my-$1 +d |my-$1.* [0-9]|^Verdicts|^Chart in the report"
  # A joint model shows in the true values that it gives.
  [[ $1 != joint-model ]] || row='narrow-band +beta\[B\] +1 '
  grep -Eq "$row" table.txt || fail "the comparison has no row for my-$1"
  grep -q '"workers": 2' results/timings.json || fail 'the comparison did not use two workers'
)

check_released_code() {
  echo "== code written against release $1"
  mkdir "released-$1"
  cp "$work/clone/test/fixtures/release-$1"/{programs,examples/plugins}/*.ts "released-$1"
  # A user's program may import Node's own modules, and its author then has their typings.
  "$work/clone/node_modules/.bin/tsc" --strict --module nodenext --target es2022 \
    --typeRoots "$work/clone/node_modules/@types" --types node "released-$1"/*.ts
  node "released-$1/program.js"
}

check_released_typings() {
  echo "== the typings of release $1"
  local release=$work/clone/test/fixtures/release-$1
  mkdir -p "typings-$1/"{then,now}
  cp "$release"/typings/check.ts "typings-$1"
  cp "$release"/typings/*.d.ts "typings-$1/then"
  cp node_modules/hurstlab/dist/*.d.ts "typings-$1/now"
  # A private member would make the two copies of a class strangers to each other.
  sed -i.before '/^ *private /d' "typings-$1"/*/*.d.ts
  "$work/clone/node_modules/.bin/tsc" --strict --noEmit --module nodenext --target es2022 "typings-$1/check.ts"
}

check_own_inversify() {
  echo '== a plugin with its own inversify'
  cp -R "$work/clone/test/install/own-inversify" .
  npm install --loglevel=error --prefix own-inversify
  [[ -d own-inversify/node_modules/inversify ]] || fail 'the plugin has no inversify of its own'
  local table
  table=$(npx --no hurstlab run own-inversify/spec.yaml --jobs 2)
  grep -Eq '^ *injected +d +0\.1 +0\.25' <<<"$table" || fail "the plugin's service was not injected:"$'\n'"$table"
}

# The README's other two ways, from the tarball of a git URL.
check_global_and_pnpm() {
  echo '== a global install, and pnpm'
  mkdir "$work/other"
  cd "$work/other"
  npm pack --silent "$1" >/dev/null
  npm install --loglevel=error --global --prefix global ./hurstlab-*.tgz
  expect_nile "$(global/bin/hurstlab run global/lib/node_modules/hurstlab/examples/nile.yaml)"
  echo '{ "private": true }' >package.json
  npx --yes pnpm@10.34.10 add --silent ./hurstlab-*.tgz
  expect_nile "$(node_modules/.bin/hurstlab run node_modules/hurstlab/examples/nile.yaml)"
}

echo '== npm start on a fresh clone'
git clone --quiet "$root" "$work/clone"
cd "$work/clone"
expect_nile "$(npm start)"
[[ -z $(git status --porcelain) ]] || fail 'npm start changed the clone'

tarball=$(npm pack --silent --pack-destination "$work")
check_install tarball "$work/$tarball"
for kind in estimator model summary test transform analysis prior innovations follow-up joint-{estimator,test,model,analysis}; do
  check_new_plugin $kind
done
for release in 0.1.0 0.2.0; do check_released_code $release; done
check_released_typings 0.2.0
check_own_inversify
url="git+file://$work/clone#$(git -C "$work/clone" rev-parse HEAD)"
check_install git "$url"
check_global_and_pnpm "$url"
echo 'The clone and every install work.'
