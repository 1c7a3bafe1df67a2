#!/bin/sh
# The peak memory of rendering a minute and an hour, in each format. It needs GNU time.
#
#   bench/render_memory.sh [RATE]
set -eu

neap=${NEAP_PROGRAM:-build/neap}
rate=${1:-48000}
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT

# peak CYCLES OUT [OPTION...] prints kilobytes. A cycle lasts two seconds.
peak() {
  piece="setcps(0.5) d1(s'bd hh sn hh':room(0.3):delay(0.3)) sleep($1) hush()"
  out=$folder/$2
  shift 2
  command time -f %M -o "$folder/peak" "$neap" render -e "$piece" -o "$out" "$@" 2>/dev/null
  rm "$out"
  cat "$folder/peak"
}

# row NAME OUT [OPTION...]
row() {
  name=$1
  shift
  minute=$(peak 30 "$@")
  hour=$(peak 1800 "$@")
  printf '%-14s %9d %9d\n' "$name" "$minute" "$hour"
}

printf '%-14s %9s %9s\n' kB 'a minute' 'an hour'
row .jsonl x.jsonl
for ending in wav flac ogg opus mp3; do
  row ".$ending" "x.$ending" --rate "$rate"
  row ".$ending --loop" "x.$ending" --rate "$rate" --loop
done
