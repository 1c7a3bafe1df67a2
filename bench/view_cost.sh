#!/usr/bin/env bash
# bench/view_cost.sh [seconds]: the share of a core that neap takes with 16 streams, with and without
# --view, in tmux at two sizes.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$(readlink -f "$0")")/../scripts/common.sh"
cd "$root"
seconds=${1:-12}

need "${build_packages[@]}" tmux
configure build
build build neap
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT

cat >"$folder/piece.lua" <<'LUA'
for i = 1, 16, 2 do
  p(i, jumble(1, "1 0 1 0", s"bd [sn sn] hh*4 cp"):jitter(0.01))
  p(i + 1, n"0 [2 4] <7 9> 3*4":scale"minor":off(1/8, add(n(12))):s"superpiano")
end
LUA

in_tmux() { LC_ALL=C.UTF-8 tmux -f /dev/null -S "$folder/socket" "$@"; }

# Of all its threads.
nanoseconds_of() { awk '{ sum += $1 } END { printf "%.0f", sum }' /proc/"$1"/task/*/schedstat; }

# measure COLUMNS ROWS [FLAG]
measure() {
  in_tmux new -d -x "$1" -y "$2" "exec build/neap --out none ${3:-} $folder/piece.lua"
  local pid before
  pid=$(in_tmux display -p '#{pane_pid}')
  sleep 1
  before=$(nanoseconds_of "$pid")
  sleep "$seconds"
  awk -v used=$(($(nanoseconds_of "$pid") - before)) -v seconds="$seconds" -v name="$1 by $2 ${3:-}" \
    'BEGIN { printf "%-20s %.2f%% of a core\n", name, used / seconds / 1e7 }'
  in_tmux kill-server
  sleep 0.5
}

measure 80 24
measure 80 24 --view
measure 200 50 --view
