#!/usr/bin/env bash
# fuzz.sh [SECONDS] [TARGET...]: runs Jazzer on each target in turn, and fails if it finds anything. Run `mvn package` first.
# With RUNS set, each target stops after that many inputs, drawn from a fixed seed.
# Corpora grow in target/fuzz/TARGET/corpus. An input that fails is kept beside them, with the log.
set -euo pipefail
cd "$(dirname "$0")/../.."

seconds=${1:-600}
targets=("${@:2}")
[ ${#targets[@]} -gt 0 ] || targets=(Declarations Snapshots Exports ImportMaps Ranges)

version=0.30.0
jazzer=
for artifact in jazzer jazzer-api; do
  jar=target/fuzz/$artifact-$version.jar
  [ -f $jar ] || mvn -B -q -N dependency:copy -Dartifact=com.code-intelligence:$artifact:$version -DoutputDirectory=target/fuzz
  jazzer+=$jar:
done

core=api-snapshot-core/target
resources=api-snapshot-core/src/test/resources
classes=$core/classes:$core/test-classes:$(cat $core/test-class-path.txt)

failed=0
for target in "${targets[@]}"; do
  work=target/fuzz/$target
  java -cp "$classes" dev.apisnapshot.fuzz.Seeds $resources "$target" "$work/corpus"
  flags=(-max_total_time="$seconds" -max_len=4096 -timeout=25 -print_final_stats=1 -artifact_prefix="$work/")
  [ -z "${RUNS:-}" ] || flags+=(-runs="$RUNS" -seed=1)
  [ ! -f "$resources/fuzz/$target.dict" ] || flags+=(-dict="$resources/fuzz/$target.dict")

  # The product parses on threads with a large stack, too. Jazzer's detectors of injection would only cost time here.
  if java -Xss16m -Xmx1g -XX:+UseSerialGC -cp "$jazzer$classes" com.code_intelligence.jazzer.Jazzer \
    --target_class="dev.apisnapshot.fuzz.${target}Fuzzer" --reproducer_path="$work" \
    --instrumentation_includes='dev.apisnapshot.**:org.semver4j.**' --custom_hook_includes='dev.apisnapshot.fuzz.**' \
    --disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexRoadblocks \
    "${flags[@]}" "$work/corpus" >"$work/log" 2>&1; then
    echo "$target: $(sed -n 's/^stat::number_of_executed_units: *//p' "$work/log") executions, no finding"
  else
    tail -n 60 "$work/log" >&2
    echo "$target: a finding; see $work/log" >&2
    failed=1
  fi
done
exit $failed
