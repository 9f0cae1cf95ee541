# Sourced after outside-maven.sh by the scripts that run Gradle too: $program, in one daemon of their own.
export API_SNAPSHOT_CACHE=$work/cache
# With a registry of its own, --stop ends no other daemon.
own_daemon=("-Dorg.gradle.daemon.registry.base=$work/daemons")
trap '"$program" "${own_daemon[@]}" --stop >/dev/null; rm -rf "$work"' EXIT

# gradle SUCCESSFUL|FAILED ARGUMENT...
gradle() {
  local outcome=$1
  shift
  "$program" "${own_daemon[@]}" "-Dmaven.repo.local=$work/repository" \
    '-Dorg.gradle.jvmargs=-Xmx1500m -XX:MaxMetaspaceSize=1g -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseSerialGC' \
    --console=plain --configuration-cache --build-cache --parallel --warning-mode=fail "$@" >"$log" 2>&1 || true
  printed "BUILD $outcome"
  ! grep -qF "[engine] WARNING" "$log" || fail "GraalJS printed a warning"
}

# ran TASK...: each was neither up to date nor taken from the build cache.
ran() {
  local task
  for task in "$@"; do
    grep -qE "^> Task $task( FAILED)?$" "$log" || fail "$task did not run"
  done
}

skipped() {
  printed "> Task $1 UP-TO-DATE"
}

# went_wrong TEXT...: each is part of the failure itself.
went_wrong() {
  local text
  for text in "$@"; do
    sed -n '/^\* What went wrong/,/^\* Try/p' "$log" | grep -F -- "$text" >/dev/null || fail "the failure does not say: $text"
  done
}
