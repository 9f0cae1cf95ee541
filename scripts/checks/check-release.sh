#!/usr/bin/env bash
# Usage: check-release.sh
# Releases a clone of HEAD with a throw-away key, checks the bundle, and uses it from a project. Needs gpg.
# Nothing is uploaded, and nothing is left behind.
set -euo pipefail
source "$(dirname "$0")/../common/outside-maven.sh"

export GNUPGHOME=$work/gnupg API_SNAPSHOT_CACHE=$work/cache
mkdir -m 700 "$GNUPGHOME"
trap 'gpgconf --kill gpg-agent; rm -rf "$work"' EXIT
version=0.0.1-check
group=$work/bundle/dev/apisnapshot

check_refusals_and_prepare() {
  local current
  current=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
  if [[ $current == *-SNAPSHOT ]]; then
    git grep -lzF "$current" | xargs -0 sed -i "s/${current//./\\.}/$version/g"
  else
    version=$current
  fi
  cp pom.xml "$work/pom.xml"

  sed -i "s|>$version<|>$version-SNAPSHOT<|" pom.xml
  maven FAILURE validate -Prelease --non-recursive
  printed "Cannot release the version $version-SNAPSHOT"

  sed '/^ *<repository.url>/s|>.*<|>https://example.invalid/api-snapshot<|' "$work/pom.xml" >pom.xml
  maven FAILURE validate -Prelease --non-recursive -Drepository.url=https://example.org/api-snapshot
  printed 'Cannot release with the placeholder URL'

  sed -i '/^ *<repository.url>/s|example.invalid|example.org|' pom.xml
  maven FAILURE validate -Prelease --non-recursive -DskipDistribution
  printed 'Cannot release without sources and Javadoc'
}

# Prints every file that is published, without its signature and checksums.
artifacts() {
  local name
  for name in api-snapshot-{parent,library-list} dev.apisnapshot.gradle.plugin; do
    echo "$group/$name/$version/$name-$version.pom"
  done
  for name in api-snapshot-{libraries,core,cli,junit5,maven-plugin,gradle-plugin}; do
    printf '%s\n' "$group/$name/$version/$name-$version"{.pom,.jar,-sources.jar,-javadoc.jar}
  done
  echo "$group/api-snapshot-cli/$version/api-snapshot-cli-$version.zip"
}

check_files() {
  local file sum
  diff <(artifacts | sed 'p;s/$/.asc/p;s/asc$/md5/p;s/md5$/sha1/' | sort) <(find "$work/bundle" -type f | sort) >"$log" ||
    fail "the bundle lacks files (<) or has others (>)"
  while read -r file; do
    gpg --batch --verify "$file.asc" "$file" 2>"$log" || fail "the signature of ${file##*/} is wrong"
    for sum in md5 sha1; do
      echo "$(<"$file.$sum")  $file" | "${sum}sum" --check --quiet || fail "the $sum of ${file##*/} is wrong"
    done
  done < <(artifacts)
}

check_poms() {
  local pom tag
  for pom in "$group"/*/*/*.pom; do
    for tag in name description; do
      grep -q "^  <$tag>" "$pom" || fail "${pom##*/} has no $tag"
    done
    ! grep -- '-SNAPSHOT<' "$pom" || fail "${pom##*/} names a SNAPSHOT"
  done
  # The other poms inherit these.
  for tag in url licenses developers scm; do
    grep -q "^  <${tag}[ >]" "$group"/api-snapshot-parent/*/*.pom || fail "the parent pom has no $tag"
  done
}

# In a second local repository, so that only the bundle can supply our artifacts.
check_consumer() {
  local name
  link_users_repository "$work/consumers-repository"
  MAVEN_OPTS=${MAVEN_OPTS/"$work/repository"/"$work/consumers-repository"}
  cp -R scripts/checks/release-consumer "$work"
  cp -R examples/junit/greeter "$work/release-consumer"
  cd "$work/release-consumer"
  maven SUCCESS api-snapshot:check
  printed 'greeter: wrote'
  for name in api-snapshot-{maven-plugin,gradle-plugin,junit5}; do
    grep -q '\.jar>bundle=' "$work/consumers-repository/dev/apisnapshot/$name/$version/_remote.repositories" ||
      fail "$name did not come from the bundle"
  done
}

git -c advice.detachedHead=false clone --quiet "file://$root" "$work/clone"
cd "$work/clone"
link_users_repository "$work/repository"
gpg --batch --passphrase '' --quick-generate-key 'Throw-away key' ed25519 sign 1d 2>"$log" || fail "gpg made no key"

check_refusals_and_prepare
# Other steps test and lint the code.
maven SUCCESS clean deploy -Prelease -Dmaven.test.skip=true -Dspotless.check.skip=true \
  -Derrorprone.flags='-Xplugin:ErrorProne -XepExcludedPaths:.*'
unzip -q "target/api-snapshot-$version-bundle.zip" -d "$work/bundle"
check_files
check_poms
size=$(du -m "target/api-snapshot-$version-bundle.zip" | cut -f1)
check_consumer
echo "release: $(artifacts | wc -l) signed files in $size MiB, all right at $SECONDS s"
