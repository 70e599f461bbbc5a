# shellcheck shell=sh
# Sourced by the start script and the build. Sets $java and $java_version, or says what to install and exits.
# $1 names what is needed, and $2 is its Debian package.
find_java() {
  remedy="install $1 17 or newer (on Debian and Ubuntu, $2)"
  if ! java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || [ ! -x "$java" ]; then
    echo "quantifield: there is no Java ${JAVA_HOME:+in JAVA_HOME=}${JAVA_HOME:-on the PATH}, so $remedy or point JAVA_HOME to it." >&2
    exit 2
  fi

  # The file beside it is quicker to ask than Java itself.
  java_version=
  release=$(readlink -f "$java")
  release=${release%/bin/java}/release
  if [ -r "$release" ]; then
    java_version=$(sed -n 's/^JAVA_VERSION="\([^"]*\).*/\1/p' "$release")
  fi
  [ -n "$java_version" ] || java_version=$("$java" -version 2>&1 | sed -n 's/^[a-z]* version "\([^"]*\).*/\1/p')

  major=${java_version%%[!0-9]*}
  if [ "${major:-0}" -lt 17 ]; then
    echo "quantifield: $java is ${java_version:+Java }${java_version:-no working Java}, so $remedy or point JAVA_HOME to it." >&2
    exit 2
  fi
}
