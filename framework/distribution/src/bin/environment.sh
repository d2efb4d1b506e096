# shellcheck shell=sh
# Read by the launchers. It sets $java to a Java that is new enough, and mends the locale.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java_file=$(command -v "$java"); then
  echo "error: $java was not found; install a JDK 17 or later, or set JAVA_HOME" >&2
  exit 1
fi

# A JDK's release file says its version. Asking Java itself, as a wrapper needs, is much slower.
java_version=
java_file=$(readlink -f "$java_file" 2>/dev/null) || java_file=$java
if [ -f "${java_file%/bin/java}/release" ]; then
  while IFS='"' read -r release_key release_value _; do
    if [ "$release_key" = JAVA_VERSION= ]; then
      java_version=$release_value
    fi
  done <"${java_file%/bin/java}/release"
fi
if [ -z "$java_version" ]; then
  java_version=$("$java" -version 2>&1) || true
  java_version=${java_version#* version \"}
  java_version=${java_version%%\"*}
fi
case ${java_version%%[!0-9]*} in
  [0-9] | 1[0-6])
    echo "error: $java is Java $java_version, but DOTmark Arena needs Java 17 or later;" \
      "install it, or set JAVA_HOME to it (on a cluster, see 'module avail')" >&2
    exit 1
    ;;
esac

# Java cannot open a file whose name is not ASCII under the C locale. It also falls back to that if
# any part of the locale is not installed, as often over ssh, and then `locale` complains.
case $(locale charmap 2>&1) in
  *locale* | *ASCII* | ANSI_X3.4*)
    for candidate in C.UTF-8 $(locale -a 2>/dev/null); do
      if [ "$(env LC_ALL="$candidate" locale charmap 2>&1)" = UTF-8 ]; then
        break
      fi
      candidate=C.UTF-8
    done 2>/dev/null
    export LC_ALL="$candidate" LANG="$candidate"
    ;;
esac
