#!/usr/bin/env bash
# Usage: check-install.sh OTHER_JAVA_HOME
# Does what a new user does: installs a clone of HEAD into an empty Maven repository, and checks a package
# from projects that are made of the manual's snippets. The plugin's stories follow two of its guides.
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

# write_greeter PARAMETERS
write_greeter() {
  mkdir -p greeter
  echo '{ "name": "greeter", "type": "module", "exports": { "import": "./index.js" } }' >greeter/package.json
  echo "export function greet($1) {}" >greeter/index.js
  echo "export declare function greet(${1//,/: string,}: string): void" >greeter/index.d.ts
}

# story_annotation FOLDER [JUNIT_VERSION]
story_annotation() {
  local stored=__snapshots__/greeter/index.snapshot.js
  mkdir -p "$work/$1/src/test/java" && cd "$work/$1"
  sed "${2:+/>junit-jupiter</{n;s/>[0-9.]*</>$2</;\}}" "$root/examples/junit/pom.xml" >pom.xml
  snippet junit/src/test/java/com/example/GreeterApiTest.java >src/test/java/GreeterApiTest.java
  write_greeter 'name'
  maven SUCCESS test
  printed 'greeter: wrote 3'
  CI=true maven SUCCESS test

  write_greeter 'name, title'
  maven FAILURE test
  printed '-export function greet(_0) {}' '+export function greet(_0, _1) {}' \
    '+export declare function greet(/* name */ _0: string, /* title */ _1: string): void;' 'mvn test -Dsnapshot.update=true'
  grep -qF 'greet(_0) {}' $stored || fail "a check changed the snapshot"

  maven SUCCESS test -Dsnapshot.update=true
  grep -qF 'greet(_0, _1) {}' $stored || fail "the update did not change the snapshot"
  CI=true maven SUCCESS test
  echo "install: $1 all right at $SECONDS s"
}

remove_parse_price() {
  sed -i /parsePrice/d src/main/js/index.{js,d.ts}
}

set_version() {
  sed -i "s/\"version\": \"[^\"]*\"/\"version\": \"$1\"/" src/main/js/package.json
}

# story_getting_started FOLDER: leaves in FOLDER-recorded what a reader has after step 2.
story_getting_started() {
  local file recorded=$root/examples/maven-plugin/__snapshots__
  mkdir -p "$work/$1/src/main/js" && cd "$work/$1"
  for file in src/main/js/{package.json,index.js,index.d.ts} pom.xml; do
    snippet "maven-plugin/$file" >"$file"
  done
  CI=true maven FAILURE test
  printed 'none are written when CI is set'
  maven SUCCESS test
  shown start-first
  cp -R . "$work/$1-recorded"

  remove_parse_price
  maven FAILURE test
  shown start-break
  diff -r "$recorded" __snapshots__ || fail "the snapshots are not those of the example"
  grep -qF parsePrice target/api-snapshot/report.html || fail "the report lacks the change"

  maven SUCCESS test -Dsnapshot.update=true
  shown start-update
  ! grep -rqF parsePrice __snapshots__ || fail "the update left the function in the snapshots"
  CI=true maven SUCCESS test
  echo "install: $1 all right at $SECONDS s"
}

# story_releases FOLDER: goes on from step 2 of getting started.
story_releases() {
  local check_version=(api-snapshot:diff -Dsnapshot.from=last-release -Dsnapshot.checkVersion)
  cd "$work/$1"
  sed -n '/^git init$/,/^git tag /p' "$root/docs/guides/releases-in-ci.md" |
    GIT_AUTHOR_NAME=test GIT_AUTHOR_EMAIL=test@example.com GIT_COMMITTER_NAME=test GIT_COMMITTER_EMAIL=test@example.com \
      bash -e >"$log" 2>&1 || fail "the release was not tagged"
  remove_parse_price
  maven SUCCESS test -Dsnapshot.update=true
  maven FAILURE "${check_version[@]}"
  shown release-refused

  set_version 2.0.0
  maven SUCCESS "${check_version[@]}"
  shown release-raised

  set_version 1.0.1
  maven SUCCESS "${check_version[@]}" -Dsnapshot.accept="Nobody calls it."
  shown release-accepted
  cp api-snapshot.yaml "$log"
  shown release-accepted-file
  echo "install: releases all right at $SECONDS s"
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

story_annotation annotation
ran_on_junit 5.14
story_getting_started plugin
story_releases plugin-recorded
story_annotation annotation-junit-5.10 5.10.5
ran_on_junit 5.10

export JAVA_HOME=$other_jdk
story_annotation annotation-junit-6.1-other-jdk 6.1.3
ran_on_junit 6.1
story_getting_started plugin-other-jdk
