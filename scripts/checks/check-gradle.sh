#!/usr/bin/env bash
# Usage: check-gradle.sh GRADLE JAVA_HOME STORY...
# Runs real Gradle builds outside the checkout, in one daemon, against the jars that `mvn package` has left in it.
# The function story_NAME runs in an empty folder. The story `kotlin` needs Node.js on the PATH.
set -euo pipefail
program=${1:?name the gradle program}
export JAVA_HOME=${2:?name a JDK}
shift 2
source "$(dirname "$0")/../common/outside-maven.sh"
source "$root/scripts/common/outside-gradle.sh"

fixtures=$root/scripts/checks/gradle

story_kotlin() {
  local shop=src/jsMain/kotlin/Shop.kt
  local kotlin=(-Pkotlin.compiler.execution.strategy=in-process)
  snippet kotlin/settings.gradle.kts >settings.gradle.kts
  snippet kotlin/build.gradle.kts >build.gradle.kts
  mkdir -p "${shop%/*}"
  snippet kotlin/$shop >$shop
  echo 'the<org.jetbrains.kotlin.gradle.targets.js.nodejs.NodeJsEnvSpec>().download = false' >>build.gradle.kts
  echo 'kotlin.js.yarn=false' >>gradle.properties

  CI=true gradle FAILED "${kotlin[@]}" check
  went_wrong './gradlew apiSnapshotUpdate'
  [ ! -e __snapshots__ ] || fail "a check under CI wrote snapshots"
  gradle SUCCESSFUL "${kotlin[@]}" check
  shown kotlin-first
  diff -r "$root/examples/kotlin/__snapshots__" __snapshots__ || fail "the example's snapshots are outdated"
  gradle SUCCESSFUL "${kotlin[@]}" check
  skipped :apiSnapshotCheck
  printed 'Configuration cache entry reused'

  sed -i 's/amount \* 100/maxOf(amount, 0) * 100/' $shop
  gradle SUCCESSFUL "${kotlin[@]}" check
  ran :apiSnapshotCheck

  sed -i '/fun shipsFree/d' $shop
  for _ in 1 2; do
    gradle FAILED "${kotlin[@]}" check
    went_wrong 'shipsFree was removed' './gradlew apiSnapshotUpdate' '/build/reports/api-snapshot/report.html'
  done
  shown kotlin-failure
  grep -qF shipsFree build/reports/api-snapshot/report.html || fail "the report lacks the change"
  gradle SUCCESSFUL "${kotlin[@]}" apiSnapshotUpdate
  shown kotlin-update
  ! grep -rqF shipsFree __snapshots__ || fail "the update left the function in the snapshots"
  CI=true gradle SUCCESSFUL "${kotlin[@]}" check
}

# Three subprojects: a folder with a dependency, a task's output, and an archive with hooks.
story_folders() {
  local dependency=plain/node_modules/words
  cp -R "$fixtures/folders/." .
  snippet kotlin/settings.gradle.kts | cat - includes.gradle.kts >settings.gradle.kts
  mkdir -p $dependency
  echo '{ "name": "words", "type": "module", "main": "index.js" }' >$dependency/package.json
  echo 'export const hello = 1, bye = 2' >$dependency/index.js

  gradle SUCCESSFUL check ownCheck
  printed 'plain: wrote 2' 'built: wrote 2' 'packed: wrote 2'
  grep -qF fromTheScript built/api/index.snapshot.js || fail "the Kotlin DSL's options were not used"
  ! grep -rqF _hidden packed/__snapshots__ || fail "the hooks were not used"
  gradle SUCCESSFUL check ownCheck
  skipped :plain:apiSnapshotCheck
  skipped :plain:ownCheck
  skipped :built:apiSnapshotCheck
  ran :packed:apiSnapshotCheck
  printed 'Configuration cache entry reused'

  notices "sed -i 's/, bye = 2//' $dependency/index.js" 'bye was removed'
  notices 'mkdir plain/web/node_modules && cp -R $dependency plain/web/node_modules && echo "export {}" >plain/web/node_modules/words/index.js' \
    'hello was removed'
  notices 'echo "export function gone() {}" >>plain/__snapshots__/plain/index.snapshot.js' 'gone was removed'
  notices 'echo "env: { EXTRA: yes }" >plain/api-snapshot.yaml' 'extra'
  notices 'echo "strikt: true" >plain/api-snapshot.yaml' 'strikt'
  CI=true notices 'rm -r plain/__snapshots__' './gradlew :plain:apiSnapshotUpdate'
  rm plain/build/reports/api-snapshot/report.html
  gradle SUCCESSFUL :plain:check
  ran :plain:apiSnapshotCheck

  cp -R plain/__snapshots__/plain plain/before
  local flag
  for flag in -Dsnapshot.update=true -Psnapshot.update; do
    echo "export const by${flag:1:1} = 1" >>plain/web/index.js
    gradle SUCCESSFUL :plain:check $flag
    grep -qF "by${flag:1:1}" plain/__snapshots__/plain/index.snapshot.js || fail "$flag did not update"
  done
  # The daemon and the configuration cache must forget both.
  sed -i '/byD/d' plain/web/index.js
  gradle FAILED :plain:check ownCheck --continue
  printed ':plain:apiSnapshotCheck FAILED' ':plain:ownCheck FAILED'
  gradle FAILED :plain:apiSnapshotUpdate -Psnapshot.guardBreaking --format github
  grep -q '^::error file=.*byD was removed' "$log" || fail "no line is an annotation"
  went_wrong 'byD was removed'
  gradle SUCCESSFUL :plain:apiSnapshotDiff --from before --format markdown
  printed 'byP'

  sed -i 's/fromTheScript/renamed/' built/src/index.js
  gradle FAILED :built:check --no-configuration-cache
  went_wrong 'fromTheScript was removed'
}

# notices COMMAND TEXT: a check that is up to date fails after the command, which is then undone.
notices() {
  gradle SUCCESSFUL :plain:check
  gradle SUCCESSFUL :plain:check
  skipped :plain:apiSnapshotCheck
  cp -R plain "$work/unchanged"
  eval "$1"
  gradle FAILED :plain:check
  went_wrong "$2"
  rm -r plain
  mv "$work/unchanged" plain
}

# The compiler is fetched, since api-snapshot.yaml asks for sources.
story_sources() {
  snippet kotlin/settings.gradle.kts >settings.gradle.kts
  snippet kotlin/build.gradle.kts | sed '/multiplatform/d; /^kotlin/,$d' >build.gradle.kts
  gradle FAILED check
  went_wrong 'neither a package.json nor a Kotlin/JS library'

  mkdir src
  echo '{ "name": "typed", "type": "module", "exports": "./dist/index.js" }' >package.json
  echo 'export function twice(n: number): number { return 2 * n }' >src/index.ts
  printf 'importMode: src\nsurfaces: [runtime]\n' >api-snapshot.yaml
  gradle SUCCESSFUL check
  grep -qF 'function twice' __snapshots__/typed/index.snapshot.js || fail "the source was not compiled"
}

story_junit() {
  touch settings.gradle.kts
  cp "$fixtures/junit.gradle.kts" build.gradle.kts
  cp -R "$root"/examples/junit/{greeter,__snapshots__} .
  mkdir -p src/test/java
  snippet junit/src/test/java/com/example/GreeterApiTest.java >src/test/java/GreeterApiTest.java
  CI=true gradle SUCCESSFUL test
  sed -i 's/export const VERSION/const VERSION/' greeter/index.js
  gradle FAILED test
  printed 'VERSION was removed'
  gradle SUCCESSFUL test -Dsnapshot.update=true
}

install_our_jars
for name in "$@"; do
  declare -F "story_$name" >/dev/null || fail "there is no story $name"
  mkdir "$work/$name"
  cd "$work/$name"
  "story_$name"
  echo "gradle: $name all right at $SECONDS s"
done
