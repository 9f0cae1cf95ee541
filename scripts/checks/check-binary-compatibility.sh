#!/usr/bin/env bash
# Usage: check-binary-compatibility.sh RELEASE_FOLDER
# Compares the public classes that `mvn package` has left in this checkout with the last release's, by japicmp.
set -euo pipefail
release=${1:?name the folder that build-release.sh prints}
root=$(cd "$(dirname "$0")/../.." && pwd)
japicmp=$root/target/japicmp-class-path.txt

mvn --batch-mode --quiet --file "$(dirname "$0")/japicmp/pom.xml" dependency:build-classpath -Dmdep.outputFile="$japicmp"

# jars FOLDER MODULE...: prints the modules' jars with semicolons between.
jars() {
  local folder=$1 module
  shift
  for module in "$@"; do
    find "$folder/api-snapshot-$module/target" -maxdepth 1 -name '*.jar' ! -name '*-sources.jar' ! -name '*-javadoc.jar'
  done | paste -sd ';'
}

modules=(core junit5 maven-plugin cli)

# compare NEW_JARS ARGUMENT...
compare() {
  java -XX:TieredStopAtLevel=1 -cp "$(cat "$japicmp")" japicmp.JApiCmp \
    --old "$(jars "$release" "${modules[@]}")" --new "$@" \
    --exclude 'dev.apisnapshot.internal;dev.apisnapshot.junit5.internal' \
    --ignore-missing-classes --only-incompatible --error-on-binary-incompatibility
}

compare "$(jars "$root" "${modules[@]}")"
# Users implement these two, so a new method needs a default.
compare "$(jars "$root" "${modules[@]}")" --error-on-source-incompatibility \
  --include 'dev.apisnapshot.config.Hooks;dev.apisnapshot.config.ProgressListener'

if report=$(compare "$(jars "$root" core maven-plugin cli)" 2>&1) || [[ $report != *junit5.ApiSnapshot*REMOVED* ]]; then
  echo "${0##*/}: japicmp does not notice that a module is gone" >&2
  exit 1
fi
echo "binary compatibility: all right"
