#!/usr/bin/env bash
# Usage: check-install.sh OTHER_JAVA_HOME
# Does what a new user does: installs a clone of HEAD into an empty Maven repository, and checks a package
# from projects that are made of the README's snippets alone.
set -euo pipefail
other_jdk=${1:?name a second JDK}
source "$(dirname "$0")/../common/outside-maven.sh"

# The user's repository is asked before the network, and ours starts empty.
mirror_users_repository() {
  link_users_repository "$work/mirror"
  sed "s|@localRepositoryUrl@|file://$work/mirror|" "$root/integration-tests/src/it/settings.xml" >"$work/settings.xml"
  maven_flags+=(--settings "$work/settings.xml")
}

holds() {
  unzip -Z1 "$1" | grep -E "$2" >/dev/null
}

check_what_was_installed() {
  local group=$work/repository/dev/apisnapshot module tag
  for module in core junit5 maven-plugin gradle-plugin cli; do
    local folder=("$group/api-snapshot-$module"/*/)
    holds "${folder[0]}"*-sources.jar '\.java$' || fail "$module has no sources"
    holds "${folder[0]}"*-javadoc.jar '^dev/apisnapshot/.*\.html$' || fail "$module has no Javadoc"
    ! holds "${folder[0]}"*-javadoc.jar '/internal/' || fail "the Javadoc of $module shows internal packages"
    for tag in name description; do
      grep -q "^  <$tag>" "${folder[0]}"*.pom || fail "the pom of $module has no $tag"
    done
  done
  for tag in url licenses developers scm; do
    grep -q "^  <${tag}[ >]" "$group"/api-snapshot-parent/*/*.pom || fail "the parent pom has no $tag"
  done
  grep -q api-snapshot-gradle-plugin "$group"/dev.apisnapshot.gradle.plugin/*/*.pom || fail "the Gradle plugin has no marker"
  holds "$group"/api-snapshot-cli/*/*.zip '/bin/api-snapshot$' || fail "the zip is missing"
  [[ ! -e $work/repository/com/example && ! -e $group/api-snapshot-integration-tests ]] ||
    fail "examples or tests were installed"
}

check_the_launchers_build() {
  rm api-snapshot-cli/target/*.{jar,zip}
  # CI spares it the class archive.
  CI=true JAVA_HOME=$other_jdk XDG_CACHE_HOME=$work/cache bin/api-snapshot examples/junit/greeter >/dev/null 2>"$log" ||
    fail "the launcher failed"
  [ "$(grep -v ' read$' "$log")" = "api-snapshot: building $(pwd -P)/api-snapshot-cli/target/api-snapshot.jar" ] ||
    fail "the launcher's build printed more than one line"
  [ "$(echo api-snapshot-cli/target/*.{jar,zip})" = 'api-snapshot-cli/target/api-snapshot.jar api-snapshot-cli/target/*.zip' ] ||
    fail "the launcher built more than the jar"
}

# write_package FOLDER PARAMETERS
write_package() {
  mkdir -p "$1"
  echo '{ "name": "greeter", "type": "module", "exports": { "import": "./index.js" } }' >"$1/package.json"
  echo "export function greet($2) {}" >"$1/index.js"
  echo "export declare function greet(${2//,/: string,}: string): void" >"$1/index.d.ts"
}

# annotation_project NAME [JUNIT_VERSION]
annotation_project() {
  mkdir -p "$work/$1/src/test/java" && cd "$work/$1"
  snippet junit/pom.xml | sed "${2:+/>junit-jupiter</{n;s/>[0-9.]*</>$2</;\}}" >pom.xml
  snippet junit/src/test/java/com/example/GreeterApiTest.java >src/test/java/GreeterApiTest.java
  package=greeter
}

plugin_project() {
  mkdir "$work/$1" && cd "$work/$1"
  snippet maven-plugin/pom.xml >../plugin.xml
  snippet junit/pom.xml | sed -e '/<dependencies>/,/<\/dependencies>/d' -e '/<plugins>/r ../plugin.xml' >pom.xml
  package=src/main/js
}

story() {
  local stored=__snapshots__/greeter/index.snapshot.js
  write_package $package 'name'
  maven SUCCESS test
  printed 'greeter: wrote 3'
  CI=true maven SUCCESS test

  write_package $package 'name, title'
  maven FAILURE test
  printed '-export function greet(_0) {}' '+export function greet(_0, _1) {}' \
    '+export declare function greet(/* name */ _0: string, /* title */ _1: string): void;' 'mvn test -Dsnapshot.update=true'
  grep -qF 'greet(_0) {}' $stored || fail "a check changed the snapshot"

  maven SUCCESS test -Dsnapshot.update=true
  grep -qF 'greet(_0, _1) {}' $stored || fail "the update did not change the snapshot"
  CI=true maven SUCCESS test
  echo "install: ${PWD##*/} all right at $SECONDS s"
}

ran_on_junit() {
  grep -qF "/junit-jupiter-engine-$1." target/surefire-reports/TEST-*.xml || fail "JUnit $1 did not run"
}

git -c advice.detachedHead=false clone --quiet "file://$root" "$work/clone"
cd "$work/clone"
mirror_users_repository
maven SUCCESS install -Dmaven.test.skip=true
check_what_was_installed
# The formatter is particular about JDKs.
JAVA_HOME=$other_jdk maven SUCCESS verify --non-recursive
check_the_launchers_build
# Nothing below may lean on the checkout.
find . -mindepth 1 -maxdepth 1 -exec rm -rf {} +
echo "install: installed at $SECONDS s"

annotation_project annotation
story
ran_on_junit 5.14
plugin_project plugin
story
annotation_project annotation-junit-5.10 5.10.5
story
ran_on_junit 5.10

export JAVA_HOME=$other_jdk
annotation_project annotation-junit-6.1-other-jdk 6.1.3
story
ran_on_junit 6.1
plugin_project plugin-other-jdk
story
