#!/usr/bin/env bash
# Builds projects that have their own versions of our libraries, against the jars that `mvn package` has left in
# this checkout: their class paths must gain nothing but our three jars, and both sides must work.
set -euo pipefail
source "$(dirname "$0")/../common/outside-maven.sh"

link_users_repository "$work/repository"
install_our_jars
export API_SNAPSHOT_CACHE=$work/cache CI=true
graaljs=$(sed -n 's|.*<graaljs.version>\(.*\)<.*|\1|p' "$root/pom.xml")
maven_flags+=("-Dbundled.graaljs.version=$graaljs")

cp -R "$root/scripts/checks/class-path-projects" "$work/projects"
cd "$work/projects"
projects=$(sed -n 's|.*<module>\(.*\)<.*|\1|p' pom.xml)
greeter=$root/examples/junit
for project in $projects; do
  mkdir -p "$project/src/test/resources/web"
  cp -R src "$greeter/__snapshots__" "$project"
  cp -R "$greeter/greeter" "$project/src/test/resources/web"
  tar -czf "$project/greeter.tgz" -C "$greeter" greeter
done

our_jars_hold_only_our_classes() {
  local jar
  for jar in "$work"/repository/dev/apisnapshot/api-snapshot-{junit5,core,libraries}/*/*.jar; do
    ! unzip -Z1 "$jar" | grep '\.class$' | grep -v '^dev/apisnapshot/' || fail "${jar##*/} holds these classes"
  done
}

each_library_has_its_licence() {
  local bundle name licences
  bundle=$(echo "$work"/repository/dev/apisnapshot/api-snapshot-libraries/*/*.jar)
  licences=$(unzip -p "$bundle" META-INF/api-snapshot/licenses/README.txt)
  for name in $(unzip -p "$bundle" META-INF/api-snapshot/libraries.txt | tr : '\n' | sed 's|.*/||; s|-[0-9].*||'); do
    grep -qE " $name( |$)" <<<"$licences" || fail "licenses/README.txt does not name $name"
  done
}

# jars FILE: prints each jar that dependency:list has written there, with its version and scope.
jars() {
  grep -oE '[^ ]+:jar:[^ ]+' "$1" | sort
}

our_jars_hold_only_our_classes
each_library_has_its_licence

maven SUCCESS dependency:list -DoutputFile=without.txt
maven SUCCESS -Pwith-api-snapshot dependency:list -DoutputFile=with.txt test
for project in $projects; do
  moved=$(comm -3 <(jars "$project/without.txt") <(jars "$project/with.txt") | cut -d: -f2 | xargs)
  [ "$moved" = 'api-snapshot-core api-snapshot-junit5 api-snapshot-libraries' ] ||
    fail "these jars came, went or moved in $project: $moved"
done
printed 'polyglot-25.0.2.jar ran after in unnamed module' 'polyglot-24.2.2.jar ran before in unnamed module' \
  "polyglot-$graaljs.jar ran after in module org.graalvm.polyglot"

# The libraries come out of the local repository again, although a file stands where the cache should be.
rm -r "$API_SNAPSHOT_CACHE"
touch "$API_SNAPSHOT_CACHE"
sed -i 's/export const VERSION/const VERSION/' spring-boot-3.2/src/test/resources/web/greeter/index.js
maven FAILURE -Pwith-api-snapshot --offline --projects spring-boot-3.2 test
printed 'VERSION was removed'
echo "class path: all right at $SECONDS s"
