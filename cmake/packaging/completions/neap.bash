# Completes neap's command line in bash. Written by scripts/generate.

# _neap_offer COMPGEN_OPTIONS... adds what matches the caller's `word`.
_neap_offer() {
  mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@" -- "$word")
}

# _neap_paths -f|-d
_neap_paths() {
  compopt -o filenames 2>/dev/null
  _neap_offer "$1"
}

_neap_takes_value() {
  case $1 in
    -e | --watch | -ghci-script | --cycles | --beats | --seed | --out | --dirt | --device | --audio-latency | --midi | --midi-latency | --samples | --soundfont | --midi-in | --midi-sync | --listen | --record | --journal | -o | --from | --rate) ;;
    *) return 1 ;;
  esac
}

_neap_value() {
  case $1 in
    --watch | -ghci-script | --soundfont | --record | --journal | -o) _neap_paths -f ;;
    --samples) _neap_paths -d ;;
    --out)
      local earlier=${word%"${word##*,}"}
      word=${word##*,}
      _neap_offer -P "$earlier" -W 'dirt audio midi print none'
      ;;
  esac
}

_neap_samples() {
  if ((COMP_CWORD == 2)); then
    _neap_offer -W 'add'
  elif ((COMP_CWORD == 3)); then
    _neap_offer -W dirt
    _neap_paths -d
  fi
}

_neap() {
  local word=$2 command='' flags='-e --watch --editor --tidal -ghci-script --cycles --beats --seed --out --dirt --device --audio-latency --midi --midi-clock --midi-latency --samples --soundfont --midi-in --midi-sync --midi-ports --listen --view --link --link-start-stop --record --journal --help -h --version -v'
  local at=1 flag
  COMPREPLY=()
  if ((COMP_CWORD > 1)); then command=${COMP_WORDS[1]}; fi
  case $command in
    samples) _neap_samples; return ;;
    translate) ((COMP_CWORD > 2)) || _neap_paths -f; return ;;
    render) flags+=' -o --from --loop --stems --rate' ;;
  esac
  for (( ; at < COMP_CWORD; at++)); do
    flag=${COMP_WORDS[at]}
    if _neap_takes_value "$flag"; then
      # bash makes words of the = and the : in --dirt=HOST:PORT.
      if [[ ${COMP_WORDS[++at]} == = ]]; then ((at++)); fi
      while [[ ${COMP_WORDS[at + 1]-} == : ]]; do ((at += 2)); done
      if ((at >= COMP_CWORD)); then _neap_value "$flag"; return; fi
    elif [[ $flag == -- || ($flag != -?* && $command != render) ]]; then
      _neap_paths -f # the rest is the script's
      return
    fi
  done
  if [[ $word == -* ]]; then
    _neap_offer -W "$flags"
  else
    if ((COMP_CWORD == 1)); then _neap_offer -W 'render translate samples'; fi
    _neap_paths -f
  fi
}

complete -F _neap neap
