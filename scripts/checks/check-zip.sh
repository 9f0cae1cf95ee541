#!/usr/bin/env bash
# Usage: check-zip.sh JAVA_HOME
# Unpacks the built zip in an awkward place, and holds its launcher to docs/command-line.md on that JDK.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
export JAVA_HOME=${1:?name a JDK}
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
unset CI UPDATE_SNAPSHOT API_SNAPSHOT_CACHE API_SNAPSHOT_OPTS XDG_CACHE_HOME

fail() {
  echo "zip: on $JAVA_HOME, $1" >&2
  exit 1
}

place="$work/outils d'été 100%p %20"
mkdir "$place" "$work/links"
unzip -q "$root"/api-snapshot-cli/target/api-snapshot-*.zip -d "$place"
installed=$(echo "$place"/*)
cmp "$root/LICENSE" "$installed/LICENSE"
[ -f "$installed/licenses/README.txt" ] || fail "the licences of the libraries are missing"
[ -f "$installed/licenses/TypeScript/LICENSE.txt" ] || fail "the licence of TypeScript's declarations is missing"
! ls "$installed"/lib/api-snapshot-libraries* 2>/dev/null || fail "the libraries are there twice"
[ "$(grep -cv $'\r$' "$installed/bin/api-snapshot.cmd")" = 0 ] || fail "api-snapshot.cmd is missing or lacks CRLF"
chmod -R a-w "$place"
ln -s "..${installed#"$work"}/bin/api-snapshot" "$work/links/api-snapshot"

# With this capability, root could write to the read-only folder.
as_user=()
[ "$(id -u)" != 0 ] || as_user=(setpriv --bounding-set -dac_override --inh-caps -dac_override)

# run STATUS TEXT ARGUMENT...: expects that status, that text in the output, and silence on standard error.
run() {
  local expected=$1 text=$2 status=0
  shift 2
  PATH=$work/links:$PATH "${as_user[@]}" env api-snapshot ./greeter "$@" >out.txt 2>err.txt || status=$?
  # A busy machine adds lines of progress.
  ! grep -v ' read$' err.txt || fail "it printed that on standard error"
  if [ $status != "$expected" ] || ! grep -qF -- "$text" out.txt; then
    fail "it gave status $status, and: $(cat out.txt)"
  fi
}

export HOME="$work/Zoë 50%p"
archives=.cache/api-snapshot/class-archives
mkdir -p "$HOME/$archives"
cd "$HOME"
cp -R "$root/examples/junit/greeter" .
for year in 2001 2002 2003; do touch -t ${year}01010000 $archives/$year.jsa; done

run 0 'greeter: wrote'
[[ ! -e $archives/2001.jsa && -e $archives/2002.jsa ]] || fail "not just the oldest archive was dropped"
[ "$(find $archives -mindepth 1 -size +0 | wc -l)" = 1 ] || fail "training did not leave just an archive"
run 0 'match'

# JDK 17 archives no class from a jar whose path needs escaping in a URL.
if grep -q '^JAVA_VERSION="17' "$JAVA_HOME/release"; then
  mv "$place" "$work/plain"
  ln -sf "$work/plain/${installed##*/}/bin/api-snapshot" "$work/links/api-snapshot"
fi
echo 'cache: false' >api-snapshot.yaml
API_SNAPSHOT_OPTS=-Xlog:class+load:file=classes.log run 0 'match'
rm api-snapshot.yaml
API_SNAPSHOT_OPTS=-Xshare:off run 0 'match'
if ! grep -qE '^JAVA_VERSION="(1|2[0-4])' "$JAVA_HOME/release"; then
  [ -s "$(echo $archives/*.aot)" ] || fail "there is no ahead-of-time cache"
fi
for class in check.CheckRun optionsfile.OptionsDocument js.lang.JavaScriptLanguage; do
  grep -qF "$class source: shared objects file" classes.log || fail "$class came from no archive"
done

echo 'export function added() {}' >>greeter/locale.js
echo 'export declare function added(): void' >>greeter/locale.d.ts
# GraalJS unpacks a library into the home folder, which a user in a container may lack.
HOME='' API_SNAPSHOT_OPTS=-Duser.home=/dev/null run 1 '+export function added() {}'
echo "zip: all right on $JAVA_HOME"
