#!/bin/sh
# Runs Maven 3.9 or later, which Tycho needs: the system's if it is new enough, else one that the system's Maven
# fetches from its usual repository, once, into ~/.m2/wrapper.
set -eu

version=3.9.16
wrappers=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
unpacked=$wrappers/apache-maven-$version

if [ -x "$unpacked/bin/mvn" ]; then
    exec "$unpacked/bin/mvn" "$@"
fi

if ! command -v mvn >/dev/null 2>&1; then
    echo "mvnw: building needs Apache Maven, and there is no mvn on the PATH." >&2
    exit 1
fi

case $(mvn --batch-mode --version 2>/dev/null) in
    *"Apache Maven 3."[0-8].*) ;;
    *) exec mvn "$@" ;;
esac

echo "mvnw: the system's Maven is older than 3.9; fetching Maven $version." >&2
mkdir -p "$wrappers"
staging=$(mktemp -d "$wrappers/staging.XXXXXX")
trap 'rm -rf "$staging"' EXIT
# In an empty folder, so that the old Maven does not read this project.
(cd "$staging" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2)
tar -xzf "$staging/apache-maven-$version-bin.tar.gz" -C "$staging"
[ -d "$unpacked" ] || mv "$staging/apache-maven-$version" "$unpacked"
rm -rf "$staging"
exec "$unpacked/bin/mvn" "$@"
