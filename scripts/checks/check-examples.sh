#!/usr/bin/env bash
# Usage: check-examples.sh [EXAMPLE...]
# Follows the guides that are too slow for `mvn verify`, each with its real compiler, against the jars that
# `mvn package` has left in this checkout. The function example_NAME runs in a copy of examples/NAME.
set -euo pipefail
source "$(dirname "$0")/../common/outside-maven.sh"

# Leaves on the PATH every program but those of Node.js.
hide_node() {
  local folder folders
  mkdir "$work/bin"
  IFS=: read -ra folders <<<"$PATH"
  for folder in "${folders[@]}"; do
    # A name that is taken stays with the earlier folder.
    [ ! -d "$folder" ] || ln -s "$folder"/* "$work/bin" 2>/dev/null || true
  done
  rm -f "$work"/bin/{node,nodejs,npm,npx,tsc}
  PATH=$work/bin
}

# The first build, which must write the snapshots that the example has.
record() {
  mv __snapshots__ "$work/committed"
  maven SUCCESS test
  diff -r "$work/committed" __snapshots__ || fail "the example's snapshots are outdated"
  rm -r "$work/committed"
}

# accept NAME: the update takes that name out of the snapshots.
accept() {
  maven SUCCESS test -Dsnapshot.update=true --offline
  ! grep -rqw "$1" __snapshots__ || fail "the update left $1 in the snapshots"
}

example_openapi() {
  record
  shown openapi-first

  sed -i '/^ *subtitle:$/,+1d' openapi.yaml
  # Offline, the compiler comes from the local repository.
  maven FAILURE test --offline
  shown openapi-failure
  accept subtitle
  shown openapi-update
  [ -z "$(find . -name node_modules)" ] || fail "the check made a node_modules folder"
}

example_scalajs() {
  record
  shown scalajs-first

  sed -i '/def clear/d' src/main/scala/com/example/Basket.scala
  maven FAILURE test --offline
  shown scalajs-failure
  accept clear
  shown scalajs-update
}

example_teavm() {
  record
  shown teavm-first

  sed -i 's/withTax/gross/' src/main/java/com/example/Pricing.java
  maven FAILURE test --offline
  shown teavm-failure
  accept withTax
  shown teavm-update
}

link_users_repository "$work/repository"
install_our_jars
hide_node
[ $# -gt 0 ] || set -- $(compgen -A function example_ | sed 's/^example_//')
for name in "$@"; do
  declare -F "example_$name" >/dev/null || fail "there is no example $name"
  cp -R "$root/examples/$name" "$work/$name"
  cd "$work/$name"
  rm -rf target
  "example_$name"
  echo "examples: $name all right at $SECONDS s"
done
