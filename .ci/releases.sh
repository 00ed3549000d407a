# What the scripts that work on a released commit share. They source it from the repository's root.
library=crispy-spring-boot-autoconfigure

mvn() { command mvn --batch-mode --no-transfer-progress --quiet "$@"; }

released_versions() { awk '/^[0-9]/ { print $1 }' .ci/releases; }

# unpack_release VERSION FOLDER: the release's sources, with no trace of an earlier run.
unpack_release() {
  local commit
  commit=$(awk -v version="$1" '$1 == version { print $2 }' .ci/releases)
  if ! git cat-file -e "$commit^{commit}" 2>/dev/null; then
    echo "There is no commit for release $1. List it in .ci/releases, and fetch the whole history." >&2
    return 1
  fi
  rm -rf "$2"
  mkdir -p "$2"
  git archive "$commit" | tar -x -C "$2"
}
