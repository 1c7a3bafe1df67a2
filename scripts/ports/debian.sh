# shellcheck shell=bash
# Gets sources and other architectures' packages from Debian into $ports. apt checks them against
# Debian's keys. It works with lists of its own, so the system's sources and packages stay as they are.

# shellcheck disable=SC2154 # common.sh sets root
ports=${NEAP_PORTS_DIR:-$root/build-ports}

# Prints the Debian 12 mirrors that apt is set up with. Other systems have none.
debian_12_mirrors() {
  # shellcheck disable=SC2016 # apt expands it
  apt-get indextargets --no-release-info --format '$(REPO_URI)' \
    'Identifier: Packages' 'Release: bookworm' 'Component: main' | sort -u
}

# private_apt KIND ARGUMENTS... The kind is `source`, or an architecture.
private_apt() {
  local folder=$ports/apt/$1 architecture=$1 release=bookworm
  [[ $1 != source ]] || architecture=all release=
  shift
  quietly apt-get -o Dir::Etc::SourceList="$folder/sources.list" -o Dir::Cache="$folder" \
    -o Dir::Etc::SourceParts="$folder/none" -o Dir::State::Lists="$folder/lists" \
    -o Dir::State::Status=/dev/null -o APT::Default-Release=$release -o Acquire::Languages=none \
    -o APT::Architecture="$architecture" -o APT::Architectures="$architecture" "$@"
}

# update_lists KIND. The lists are of Debian 12 and 13. Old ones name files that a mirror has dropped.
update_lists() {
  local folder=$ports/apt/$1 mirror suite type="deb [arch=$1"
  [[ $1 != source ]] || type="deb-src ["
  mkdir -p "$folder"/{lists/partial,none}
  [[ -z $(find "$folder" -maxdepth 1 -name updated -mmin -60) ]] || return 0
  for mirror in $(debian_12_mirrors); do
    for suite in bookworm trixie; do
      echo "$type signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main"
    done >"$folder/sources.list"
    if private_apt "$1" update; then touch "$folder/updated" && return; fi
  done
  say "could not get Debian's package lists: this needs Debian 12, and a mirror in apt's sources"
  return 1
}

# unpack_source PACKAGE[/SUITE] FOLDER: the authors' source, with Debian's folder debian/ in it.
unpack_source() {
  local archives=$ports/sources/${1%/*}
  [[ $1 == */* ]] || set -- "$1/bookworm" "$2"
  if [[ ! -d $archives ]]; then
    update_lists source
    rm -rf "$archives.partial" && mkdir -p "$archives.partial"
    (cd "$archives.partial" && private_apt source source --tar-only "$1" &&
      private_apt source source --diff-only "$1")
    mv "$archives.partial" "$archives"
  fi
  rm -rf "$2" && mkdir -p "$2"
  # Most archives hold one folder, which is left out.
  local depth=0
  (($(tar -tf "$archives"/*.orig.tar.* | cut -d / -f 1 | sort -u | wc -l) > 1)) || depth=1
  tar -xf "$archives"/*.orig.tar.* -C "$2" --strip-components=$depth --no-same-owner
  tar -xf "$archives"/*.debian.tar.* -C "$2" --no-same-owner
}

# Applies Debian's patches, which hold its security fixes, to the source in the current folder.
apply_patches() {
  local name
  [[ -e debian/patches/series ]] || return 0
  while read -r name _ || [[ $name ]]; do
    [[ -z $name || $name == \#* ]] || patch -p1 -i "debian/patches/$name"
  done <debian/patches/series
}

# unpack_packages [--with-dependencies] ARCHITECTURE FOLDER PACKAGE..., unless the folder exists.
unpack_packages() {
  local command=(download) file
  if [[ $1 == --with-dependencies ]]; then
    command=(install --download-only --no-install-recommends -y -o Dir::Cache::Archives="$3.partial")
    shift
  fi
  local architecture=$1 folder=$2
  shift 2
  [[ ! -d $folder ]] || return 0
  update_lists "$architecture"
  rm -rf "$folder.partial" && mkdir -p "$folder.partial"
  (cd "$folder.partial" && private_apt "$architecture" "${command[@]}" "$@")
  for file in "$folder.partial"/*.deb; do
    dpkg-deb --extract "$file" "$folder.partial"
    rm "$file"
  done
  mv "$folder.partial" "$folder"
}
