#!/usr/bin/env bash
# Installs the last commit globally into scratch prefixes, from a packed tarball and from a git URL,
# and runs the result outside the checkout.
set -euo pipefail
source=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

git clone -q "$source" clone
tarball=$work/clone/$(cd clone && npm pack --silent | tail -n 1)
git init -q project
touch project/hello

check() (
  prefix=$work/$1
  # Nothing may need a compiler.
  CC=false CXX=false npm install --global --silent --prefix "$prefix" "$2"
  export PATH=$prefix/bin:$PATH
  cd project
  git stages --version | grep '^git-stages [0-9]' >/dev/null
  git stages status | grep '? hello' >/dev/null
  git stages -n add hello | grep 'A hello' >/dev/null
  git stages learn --list | grep three-places >/dev/null
  test -s "$prefix/share/man/man1/git-stages.1"
  grep -q '^react ' "$prefix/lib/node_modules/git-stages/dist/THIRD-PARTY-NOTICES.txt"
  echo "installed from $1: ok"
)

check tarball "$tarball"
check git "git+file://$work/clone"
