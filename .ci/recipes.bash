# Sourced by the scripts that test docs/long-runs.md. It moves to a scratch folder, writes the
# page's `sh` blocks there as recipe-N.sh, and puts its bin/ first on PATH, for wrappers.

root=$PWD
REAL_NUMTH=$(realpath "$(command -v numth)")
export REAL_NUMTH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
mkdir bin
PATH=$scratch/bin:$PATH

awk '/^```/ { file = "" } file { print > file } /^```sh$/ { file = "recipe-" ++count ".sh" }' \
    "$root/docs/long-runs.md"

fail() {
    echo "$*" >&2
    exit 1
}

# check_answer RECIPE FILE: whatever a recipe does, it must end with the answer of a plain run.
# That is list.out for a list, and otherwise the last line of FILE.
check_answer() {
    if [ -e list ]; then
        "$REAL_NUMTH" factor < list | cmp - list.out
    else
        local n
        eval "$(grep '^n=' "$1")"
        "$REAL_NUMTH" factor "$n" | cmp - <(tail -n 1 "$2")
    fi
}
