# Sourced by the scripts that run Maven or Gradle as a user does, in a folder and a repository of their own.
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset CI UPDATE_SNAPSHOT API_SNAPSHOT_CACHE
export MAVEN_OPTS="-Dmaven.repo.local=$work/repository -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
maven_flags=(--batch-mode --no-transfer-progress)
log=$work/maven.log
: >"$log"

fail() {
  tail -n 60 "$log" >&2
  echo "${0##*/}: in ${PWD##*/}, $1" >&2
  exit 1
}

# link_users_repository FOLDER: saves downloading, by showing there the user's repository less our own group.
link_users_repository() {
  local folder users=$HOME/.m2/repository
  mkdir -p "$1/dev"
  for folder in "$users"/* "$users"/dev/*; do
    case ${folder#"$users"/} in
      dev | dev/apisnapshot) ;;
      *) [ ! -d "$folder" ] || ln -s "$folder" "$1/${folder#"$users"/}" ;;
    esac
  done
}

# Does what `mvn install` would, without building again.
install_our_jars() {
  local group=$work/repository/dev/apisnapshot version folder module
  version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")
  [ -f "$root/api-snapshot-maven-plugin/target/api-snapshot-maven-plugin-$version.jar" ] || fail "run mvn package first"
  mkdir -p "$group/api-snapshot-parent/$version"
  cp "$root/pom.xml" "$group/api-snapshot-parent/$version/api-snapshot-parent-$version.pom"
  for folder in "$root"/api-snapshot-*; do
    module=${folder##*/}
    mkdir -p "$group/$module/$version"
    cp "$folder/pom.xml" "$group/$module/$version/$module-$version.pom"
    [ ! -f "$folder/target/$module-$version.jar" ] || cp "$folder/target/$module-$version.jar" "$group/$module/$version"
  done
  module=dev.apisnapshot.gradle.plugin
  mkdir -p "$group/$module/$version"
  cp "$root/api-snapshot-gradle-plugin/marker/pom.xml" "$group/$module/$version/$module-$version.pom"
}

# block MARK: prints the longest block of the manual that follows this comment.
block() {
  awk -v mark="<!-- $1 -->" '
    $0 == mark { found = 1; fences = 0; text = ""; next }
    found && /^```/ { if (fences++) { found = 0; if (length(text) > length(longest)) longest = text }; next }
    found { text = text $0 "\n" }
    END { printf "%s", longest; exit longest == "" }' "$root/README.md" "$root"/docs/*.md "$root"/docs/guides/*.md
}

# snippet FILE: prints what the manual shows of that file of the examples.
snippet() {
  block "from examples/$1"
}

# shown NAME: the last build printed what the manual shows as that run. Three dots stand for any text.
shown() {
  local pieces piece
  pieces=$(block "run $1") || fail "the manual shows no run $1"
  while read -r piece; do
    [ -z "$piece" ] || printed "$piece"
  done <<<"${pieces//.../$'\n'}"
}

# maven SUCCESS|FAILURE ARGUMENT...
maven() {
  local outcome=$1
  shift
  mvn "${maven_flags[@]}" "$@" >"$log" 2>&1 || true
  printed "BUILD $outcome"
}

printed() {
  local text
  for text in "$@"; do
    grep -qF -- "$text" "$log" || fail "the build did not print: $text"
  done
}
