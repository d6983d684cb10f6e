# Sourced by the other scripts, from the root of the checkout: makes .venv from the pinned versions, and installs the
# system libraries that are missing.
set -euo pipefail
PYTHON=${PYTHON:-$(command -v python3.11 || command -v python3)}

debian_install() {
    local root=""
    [ "$(id -u)" = 0 ] || root=sudo
    command -v apt-get > /dev/null || return 1
    echo "Installing $*" >&2
    # One repository that is out of reach need not be the one that has the package.
    $root apt-get update -qq || true
    $root apt-get install -y -qq --no-install-recommends "$@"
}

require() {
    debian_install "$@" && return
    echo "Install these Debian packages, or their equivalents, then run this again: $*" >&2
    echo "On macOS: brew install pango" >&2
    exit 1
}

# By the names that WeasyPrint tries on Linux and macOS. Importing it would not tell which library is missing.
has_library() {
    "$PYTHON" - "$1" << 'PYTHON'
import ctypes, ctypes.util, sys

name = sys.argv[1]
try:
    ctypes.CDLL(f"lib{name}.so.0")
except OSError:
    sys.exit(not any(map(ctypes.util.find_library, (name, f"{name}.0", f"{name}-0"))))
PYTHON
}

"$PYTHON" -c 'import ensurepip' 2> /dev/null || require python3-venv

missing=""
has_library pango-1.0 || missing="$missing libpango-1.0-0"
has_library pangoft2-1.0 || missing="$missing libpangoft2-1.0-0"
[ -z "$missing" ] || require $missing
has_library harfbuzz-subset || debian_install libharfbuzz-subset0 ||
    echo "warning: libharfbuzz-subset0 could not be installed. Memos are printed all the same, with fontTools." >&2

if ! cat requirements.lock pyproject.toml | cmp -s - .venv/made-from; then
    echo "Making .venv from requirements.lock" >&2
    "$PYTHON" -m venv --clear .venv
    .venv/bin/python -m pip install --quiet --no-deps --requirement requirements.lock
    .venv/bin/python -m pip install --quiet --no-deps --no-build-isolation --editable .
    cat requirements.lock pyproject.toml > .venv/made-from
fi
