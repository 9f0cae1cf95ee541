#!/usr/bin/env bash
# Usage: check-release-gate.sh GRADLE maven|gradle...
# Takes a project through its releases with the gate switched on, against the jars that `mvn package` has left in this
# checkout. The releases go to a repository in a temporary folder.
set -euo pipefail
program=${1:?name the gradle program}
shift
source "$(dirname "$0")/../common/outside-maven.sh"
source "$root/scripts/common/outside-gradle.sh"
fixtures=$root/scripts/checks/release-gate

# build passes|fails ARGUMENT...
build() {
  case $tool:$1 in
    maven:passes) maven SUCCESS "${@:2}" ;;
    maven:fails) maven FAILURE "${@:2}" ;;
    gradle:passes) gradle SUCCESSFUL "${@:2}" ;;
    gradle:fails) gradle FAILED "${@:2}" ;;
  esac
}

set_version() {
  case $tool in
    maven) sed -i -E "0,/<version>.*</s//<version>$1</" pom.xml web/pom.xml ;;
    gradle) sed -i "s/^version = .*/version = '$1'/" web/build.gradle ;;
  esac
}

remove() {
  sed -i "/function $1(/d" web/src/main/js/index.js
}

# Runs the command that the last build printed, with a reason in place of its placeholder.
accept_as_printed() {
  local command
  command=$(grep -m1 -oE '(mvn|\./gradlew) .*snapshot\.accept="REASON"' "$log") || fail "no command to accept was printed"
  command=${command#* }
  eval "build passes ${command/REASON/$1}"
}

other_gradle_repositories() {
  # What was only staged is no release.
  build passes publishAllPublicationsToStagingRepository
  build passes check
  printed ':1.0.0 to '

  # The releases are among the project's own repositories, and it publishes to one whose secret the build lacks.
  cp web/build.gradle "$work/build.gradle"
  cat >>web/build.gradle <<'END'
repositories { maven { url = System.getenv('RELEASES') } }
publishing.repositories { maven { name = 'locked'; url = System.getenv('RELEASES') + '-locked'; credentials(PasswordCredentials) } }
END
  build passes check
  printed ':1.0.0 to ' 'the publishing repository `locked` gave no answer'
  cp "$work/build.gradle" web/build.gradle
}

story() {
  local gate=$1 release=$2
  build passes $release
  printed 'no release of test.gate:'

  set_version 1.1.0-SNAPSHOT
  remove wave
  build fails $gate
  printed ':1.0.0 to ' 'wave was removed' 'needs 2.0.0 or higher'
  accept_as_printed 'Nobody waves.'
  grep -qF 'Nobody waves.' web/api-snapshot.yaml || fail "the reason was not kept"
  build passes $gate
  printed 'Nobody waves.'

  remove bow
  build fails $gate
  printed 'bow was removed' 'needs 2.0.0 or higher'
  [ $tool = maven ] || printed 'Configuration cache entry reused'
  set_version 2.0.0
  build passes $release
  printed 'from 1.0.0 to 2.0.0'

  # The version is that of a release, which must not be taken from this build.
  remove greet
  [ $tool = gradle ] || build passes install -Dsnapshot.skip
  build fails $gate
  printed ':2.0.0 to ' 'greet was removed' 'needs 3.0.0 or higher'

  # A maintenance branch.
  cp "$fixtures"/package/* web/src/main/js
  set_version 1.0.1
  build passes $gate
  printed ':1.0.0 to ' 'the API is the same'
  [ $tool = maven ] || other_gradle_repositories

  echo 'no list of versions' | tee "$work/$tool-releases"/test/gate/*/maven-metadata.xml >/dev/null
  build fails $gate
  printed 'a repository could not be asked'

  # That another repository has a SNAPSHOT does not show that there is no release.
  if [ $tool = maven ]; then
    mkdir -p "$work/snapshots/test/gate/greeter"
    echo '<metadata><versioning><versions><version>1.0.1-SNAPSHOT</version></versions></versioning></metadata>' \
      >"$work/snapshots/test/gate/greeter/maven-metadata.xml"
    sed -i "s|<repositories>|&<repository><id>snapshots</id><url>file://$work/snapshots</url></repository>|" pom.xml
    build fails $gate
    printed 'a repository could not be asked'
  fi
}

link_users_repository "$work/repository"
install_our_jars
for tool in "$@"; do
  cp -R "$fixtures/$tool" "$work/$tool"
  cd "$work/$tool"
  mkdir -p web/src/main "$work/$tool-releases"
  cp -R "$fixtures/package" web/src/main/js
  export RELEASES=file://$work/$tool-releases
  case $tool in
    maven) story verify deploy ;;
    gradle) story check 'check publish' ;;
  esac
  echo "release gate: $tool all right at $SECONDS s"
done
