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

# The newer git is linked against a newer C library, so that comes along, with the others that it loads.
PACKAGES=(git libc6 libgcc-s1 libpcre2-8-0 zlib1g)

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

# Puts a launcher in the place of a program. It finds the rest from its own place, so the folder can be moved.
# Git's other names, such as git-upload-pack, are links to it, and --argv0 tells git which one was called.
wrap() {
  local core=$1/usr/lib/git-core program=$2 loader
  loader=$(cd "$1" && find usr/lib -path '*-linux-*/ld-linux*.so*' -print -quit)
  [ -n "$loader" ] || fail "$suite is too old: its C library is not under /usr/lib"
  mv "$core/$program" "$core/$program.real"
  cat >"$core/$program" <<EOF
#!/bin/sh
root=\${0%/usr/lib/git-core/*}
export GIT_EXEC_PATH="\$root/usr/lib/git-core"
export GIT_TEMPLATE_DIR="\${GIT_TEMPLATE_DIR-\$root/usr/share/git-core/templates}"
exec "\$root/$loader" --library-path "\$root/${loader%/*}" --argv0 "\$0" "\$GIT_EXEC_PATH/$program.real" "\$@"
EOF
  chmod +x "$core/$program"
}

if [ ! -d "$target" ]; then
  command -v apt-get >/dev/null || fail "this needs apt-get"
  mkdir -p "${target%/*}"
  # The result gets its name only when it works, so a run that is cut short leaves nothing to be trusted later.
  work=$(mktemp -d "$target.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  download "$work" >&2
  for package in "$work"/*.deb; do dpkg-deb --extract "$package" "$work/root"; done
  wrap "$work/root" git
  wrap "$work/root" git-sh-i18n--envsubst
  "$work/root/usr/lib/git-core/git" version >&2
  mv -T "$work/root" "$target"
fi
echo "$target/usr/lib/git-core"
