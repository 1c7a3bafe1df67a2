# shellcheck shell=bash
# Builds libraries from Debian's sources for another system. The caller sets `prefix`, where they
# are installed, `host`, the system's GNU name, and `toolchain`, its file for CMake.
# shellcheck disable=SC2154

# library PACKAGE/SUITE runs build_PACKAGE in that source, unless it has been built already.
library() {
  local name=${1%/*} status
  local folder=$prefix/work/$name
  [[ ! -e $prefix/licenses/$name.txt ]] || return 0
  say "building $name for $host"
  mkdir -p "$prefix"/{bin,include,lib/pkgconfig,licenses}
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

# describe NAME VERSION LIBS [HEADERS' FOLDER] writes a file for pkg-config.
describe() {
  printf '%s\n' "Name: $1" "Description: $1" "Version: $2" "Libs: -L$prefix/lib $3" \
    "Cflags: -I$prefix/include/${4:-}" >"$prefix/lib/pkgconfig/$1.pc"
}

configure_static() {
  ./configure --host="$host" --prefix="$prefix" --disable-shared --enable-static \
    --disable-dependency-tracking "$@"
}

install_with_cmake() {
  cmake -S . -B built -G Ninja --toolchain "$toolchain" -DCMAKE_FIND_ROOT_PATH="$prefix" \
    -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_BUILD_TYPE=Release -DCMAKE_C_FLAGS_RELEASE="-O2 -DNDEBUG" \
    -DBUILD_TESTING=OFF "$@"
  cmake --build built --target install
}

build_gmp() {
  apply_patches
  # Debian leaves out the manual, which `configure` still looks for.
  mkdir -p doc && echo 'all install:' >doc/Makefile.in
  touch aclocal.m4 configure config.in && find . -name Makefile.in -exec touch {} +
  configure_static CC_FOR_BUILD=cc "${gmp_options[@]}"
  make -j "$cores" SUBDIRS="mpn mpz mpq mpf printf scanf rand" install
}

# Debian's patches only adapt Lua to its own folders and tools.
build_lua5.4() {
  make -C src -j "$cores" "${lua_options[@]}"
  mkdir -p "$prefix/include/lua5.4"
  cp src/{lua,luaconf,lualib,lauxlib}.h "$prefix/include/lua5.4"
  cp src/liblua.a "$prefix/lib/liblua5.4.a"
  if [[ -e src/lua.exe ]]; then cp src/lua.exe "$prefix/bin"; fi
  describe lua5.4 5.4 "-llua5.4 -lm" lua5.4
}
