# shellcheck shell=bash
# What the builds for other systems share. The caller sets `target`, which names a file in
# cmake/toolchains. The libraries go into $prefix, and neap is built in $built.
# shellcheck disable=SC2154
# shellcheck source=scripts/common.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../common.sh"
# shellcheck source=scripts/ports/debian.sh
source "$root/scripts/ports/debian.sh"

prefix=$ports/$target/prefix
built=$ports/$target/build
toolchain=$root/cmake/toolchains/$target.cmake
mkdir -p "$prefix"/{bin,include,lib/pkgconfig,licenses}

# describe NAME VERSION [LIBS [HEADERS' FOLDER]] writes a file for pkg-config.
describe() {
  printf '%s\n' "Name: $1" "Description: $1" "Version: $2" "libdir=$prefix/lib" \
    "Libs: -L${prefix// /\\ }/lib ${3:-}" "Cflags: -I${prefix// /\\ }/include/${4:-}" \
    >"$prefix/lib/pkgconfig/$1.pc"
}

# configure_target [CMake options]
configure_target() {
  configure "$built" -DCMAKE_TOOLCHAIN_FILE="$toolchain" -DCMAKE_FIND_ROOT_PATH="$prefix" \
    -DNEAP_WERROR=ON "$@"
}

# Makes the folder $bundle, with what a download holds whatever its system: the manual, the
# examples, and the licences of neap and of the named libraries.
start_bundle() {
  local name version
  version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$built/CMakeCache.txt")
  bundle=$root/build-packages/neap-$version-$1
  shift
  rm -rf "$bundle" && mkdir -p "$bundle/licenses"
  cp -R "$root"/{README.md,CHANGELOG.md,LICENSE,docs,examples,types} "$bundle"
  cp "$root/LICENSE" "$bundle/licenses/neap.txt"
  find "$bundle" \( -name '*.so' -o -name '*.dll' \) -delete
  for name in "$@"; do cp "$prefix/licenses/$name.txt" "$bundle/licenses"; done
  # Debian's notices refer to these for the full texts.
  cp /usr/share/common-licenses/{GPL-2,GPL-3,LGPL-2,LGPL-2.1,LGPL-3} "$bundle/licenses"
}

# pack_bundle SUFFIX, which says the archive's format. Prints its path.
pack_bundle() {
  local format=(czf "$bundle.$1")
  [[ $1 != zip ]] || format=(cf "$bundle.zip" --format=zip)
  cmake -E chdir "${bundle%/*}" cmake -E tar "${format[@]}" "${bundle##*/}"
  echo "${bundle#"$root"/}.$1"
}
