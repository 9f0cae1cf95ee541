#!/usr/bin/env bash
# Checks when a copy of the built bin/api-snapshot makes, reuses and does without its class archive.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset CI UPDATE_SNAPSHOT
export API_SNAPSHOT_CACHE=$work/cache

target=api-snapshot-cli/target
mkdir -p api-snapshot-{core,cli}/src/main api-snapshot-library-list $target
touch pom.xml api-snapshot-{library-list,core,cli}/pom.xml
cp -R "$root/bin" "$root/examples/junit/greeter" .
cp -R "$root/$target/lib" $target
cp "$root/$target/api-snapshot.jar" $target

fail() {
  echo "launcher: $1" >&2
  exit 1
}

says_one_line() {
  local output
  # A busy machine adds lines of progress.
  output=$(bin/api-snapshot ./greeter 2>&1 | grep -v ' read$') || fail "$1 failed"
  [[ $output == 'greeter: '* && $output != *$'\n'* ]] || fail "$1 printed: $output"
}

# A file in the way stands for a read-only checkout, which would not stop root.
touch $target/class-archives
says_one_line "a run that can make no archive"
rm $target/class-archives

says_one_line "a first run" &
first=$!
says_one_line "a run beside the first"
wait $first

API_SNAPSHOT_OPTS=-Xlog:class+load:file=classes.log says_one_line "a run from the cache"
grep -q 'check\.CheckRun source: shared objects file' classes.log || fail "the archive is not used"
! grep -E 'org\.graalvm|com\.oracle|DeclarationParser|picocli\.CommandLine ' classes.log ||
  fail "a run from the cache loaded these classes"

old=$(echo $target/class-archives/*)
cp $target/api-snapshot.jar rebuilt.jar
mv rebuilt.jar $target/api-snapshot.jar
says_one_line "a run of a new jar"
rm "$old"
[ -s "$(echo $target/class-archives/*)" ] || fail "the new jar has no archive of its own"
echo "launcher: all right"
