#!/usr/bin/env bash
# Times the browser's player in Chromium: from Play to sound, and gaps with 64 voices.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$(readlink -f "$0")")/../scripts/common.sh"
cd "$root"

need chromium
scripts/web build >/dev/null
# Inside node_modules, so that it finds playwright-core.
compiled=bindings/web/node_modules/.cache/timing.mjs
bindings/web/node_modules/.bin/esbuild bindings/web/test/module/timing.bench.ts --bundle \
  --packages=external --platform=node --format=esm --log-level=warning --outfile=$compiled
NEAP_ROOT=$root NEAP_SITE=$root/build-web/site node $compiled
