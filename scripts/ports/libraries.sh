# shellcheck shell=bash
# Builds libraries from Debian's sources for another system. The caller sets `host`, that system's
# GNU name, and defines a function build_PACKAGE for each.
# shellcheck disable=SC2154 # see target.sh

# library PACKAGE[/SUITE] runs build_PACKAGE in that source, unless it has been built already.
library() {
  local name=${1%/*} status
  local folder=$prefix/work/$name
  [[ ! -e $prefix/licenses/$name.txt ]] || return 0
  say "building $name for $host"
  unpack_source "$1" "$folder"
  # Within a condition, the shell would carry on after a step had failed.
  set +e
  (set -e && cd "$folder" && "build_$name") >"$folder.log" 2>&1 </dev/null
  status=$?
  set -e
  ((status == 0)) || { tail -n 40 "$folder.log" >&2 && return 1; }
  cp "$folder/debian/copyright" "$prefix/licenses/$name.txt"
  rm -rf "$folder" "$folder.log"
}

configure_static() {
  ./configure --host="$host" --prefix="$prefix" --disable-shared --enable-static \
    --disable-dependency-tracking "$@"
}

install_with_cmake() {
  cmake -S . -B built -DCMAKE_TOOLCHAIN_FILE="$toolchain" -DCMAKE_FIND_ROOT_PATH="$prefix" \
    -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_BUILD_TYPE=Release -DCMAKE_C_FLAGS_RELEASE="-O2 -DNDEBUG" \
    -DBUILD_TESTING=OFF "$@"
  cmake --build built --parallel "$cores" --target install
}
