#!/usr/bin/env bash
# Usage: check-examples.sh [EXAMPLE...]
# Builds the examples that are too slow for `mvn verify`, each with its real compiler, against the jars that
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

example_openapi() {
  CI=true maven SUCCESS test
  printed 'library-client: the API matches the snapshots'

  sed -i '/^ *subtitle:$/,+1d' openapi.yaml
  # Offline, the compiler comes from the local repository.
  maven FAILURE test --offline
  printed 'Book.subtitle' 'was removed'
  [ -z "$(find . -name node_modules)" ] || fail "the check made a node_modules folder"
}

example_scalajs() {
  CI=true maven SUCCESS test
  printed 'basket: the API matches the snapshots'

  sed -i '/^ *@JSExport$/{N;/def clear/d}' src/main/scala/com/example/Basket.scala
  maven FAILURE test --offline
  printed 'Basket.clear was removed'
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
