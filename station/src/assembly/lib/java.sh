# shellcheck shell=sh
# Sourced by the Unix launchers of the archive and of a checkout.

# Java decodes arguments and file names by the locale, so under C, or one that is not installed, it cannot open "Brücke".
case $(locale charmap 2>&1) in
  '' | ANSI_X3* | *ASCII | *locale*) export LC_ALL=C.UTF-8 ;;
esac

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Unlike -version, this starts no virtual machine.
if ! java_version=$("$java" -fullversion 2>&1); then
  echo "Proofload cannot run $java. Install Java 17 or later, or set JAVA_HOME to it." >&2
  exit 2
fi
case $java_version in
  *'version "1.'* | *'version "9'* | *'version "1'[0-6]*)
    echo "Proofload needs Java 17 or later, but $java is $java_version. Install it, or set JAVA_HOME to it." >&2
    exit 2
    ;;
esac

# launch OPTIONS-FILE JAR ARGUMENT...: Java takes this process's place, so that signals reach it.
launch() {
  options=$1 program=$2
  shift 2
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words
  exec "$java" "@$options" ${JAVA_OPTS:-} -jar "$program" "$@"
}
