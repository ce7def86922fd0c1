#!/usr/bin/env bash
# Unpacks the git of a Debian suite into a cache folder, and prints the folder to put first on PATH:
#   PATH=$(scripts/unpack-git.sh trixie):$PATH
# It needs a Debian machine but not root, and installs nothing. That git cannot reach http(s) remotes.
set -euo pipefail

fail() {
  echo "unpack-git: $1" >&2
  exit 1
}

suite=${1-}
[[ $# -eq 1 && $suite =~ ^[a-z]+$ ]] || fail "give one Debian suite, such as trixie or sid"
target=${XDG_CACHE_HOME:-$HOME/.cache}/git-stages/git-$suite
core=$target/usr/lib/git-core

# The newer git is linked against a newer C library, so that comes along, with the others that it and patchelf load.
PACKAGES=(git libc6 libpcre2-8-0 zlib1g patchelf libstdc++6 libgcc-s1)

# Whichever archive apt already gets Debian's main packages from, as opposed to its security updates.
archive() {
  apt-get indextargets --no-release-info --format '$(REPO_URI)' \
    'Identifier: Packages' 'Component: main' "Release: $(. /etc/os-release && echo "${VERSION_CODENAME-}")" |
    sed -n 1p
}

# Apt gets a state of its own, so the machine's package lists stay as they are. It still checks the signatures.
download() {
  local state=$1 address
  address=$(archive)
  [ -n "$address" ] || fail "apt has no Debian archive to take $suite from"
  mkdir -p "$state/lists/partial" "$state/sources.list.d"
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $address $suite main" >"$state/sources.list"
  cat >"$state/apt.conf" <<EOF
Dir::Etc { SourceList "$state/sources.list"; SourceParts "$state/sources.list.d"; };
Dir::State { Lists "$state/lists"; Status "/dev/null"; };
Dir::Cache "$state";
Acquire::Languages "none";
APT::Sandbox::User "$(id -un)";
APT::Update::Error-Mode "any";
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
EOF
  apt-get -qq -c "$state/apt.conf" update || fail "could not read the packages of $suite"
  (cd "$state" && apt-get -qq -c "$state/apt.conf" download "${PACKAGES[@]}")
}

# Makes git's programs load the libraries that came with them. Starting them through that loader would do too,
# but they would then be listed under its name, and the board knows a git at work by its name.
relink() {
  local loader libraries program
  loader=$(find "$target/usr/lib" -path '*-linux-*/ld-linux*.so*' -print -quit)
  [ -n "$loader" ] || fail "$suite is too old: its C library is not under /usr/lib"
  libraries=${loader%/*}
  for program in git git-sh-i18n--envsubst; do
    "$loader" --library-path "$libraries" "$target/usr/bin/patchelf" \
      --set-interpreter "$loader" --force-rpath --set-rpath "$libraries" "$core/$program"
  done
}

# Left to itself, git would take its helpers and templates from the machine's own.
launcher() {
  echo '#!/bin/bash'
  printf 'export GIT_EXEC_PATH=%q\n' "$core"
  printf '[ "${GIT_TEMPLATE_DIR+set}" ] || export GIT_TEMPLATE_DIR=%q\n' "$target/usr/share/git-core/templates"
  echo 'exec "$GIT_EXEC_PATH/git" "$@"'
}

# The launcher is put in place last, so a run that was cut short is simply made again.
if [ ! -x "$target/launcher/git" ]; then
  command -v apt-get >/dev/null || fail "this needs apt-get"
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  download "$work" >&2
  rm -rf "$target"
  mkdir -p "$target/launcher"
  for package in "$work"/*.deb; do dpkg-deb --extract "$package" "$target"; done
  relink
  "$core/git" version >&2
  launcher >"$target/launcher/git"
  chmod +x "$target/launcher/git"
fi
echo "$target/launcher"
