#!/usr/bin/env bash
# Usage: build-release.sh
# Builds the last release from git history, once, and prints its folder. Its jars are in MODULE/target there.
set -euo pipefail
cd "$(dirname "$0")/../.."

release=fbeaff745aac1244d3de74f169f919d54230e8a9
folder=$PWD/target/release-${release:0:7}

fail() {
  echo "${0##*/}: $1" >&2
  exit 1
}

if [ ! -f "$folder/built" ]; then
  git cat-file -e "$release^{commit}" 2>/dev/null ||
    fail "the release, commit ${release:0:7}, is not in the git history here. In a shallow clone, run: git fetch --unshallow"
  rm -rf "$folder"
  mkdir -p "$folder"
  git archive "$release" | tar -x -C "$folder"
  # Only the jars are wanted, and Error Prone would take most of the time.
  (cd "$folder" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}" mvn --batch-mode --quiet \
    --projects api-snapshot-cli,api-snapshot-junit5,api-snapshot-maven-plugin --also-make \
    -Derrorprone.flags='-Xplugin:ErrorProne -XepExcludedPaths:.*' \
    -Dmaven.test.skip=true -Dspotless.check.skip=true -DskipDistribution package >&2) ||
    fail "the build of commit ${release:0:7} failed."
  touch "$folder/built"
fi
echo "$folder"
