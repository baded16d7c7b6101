# Shared by the other scripts: installs what is missing. Sourced, from the repository's root.

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Takes names of Debian packages.
need_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. Make sure that these, or their equivalents, are installed: $*" >&2
        return
    fi
    local name missing=()
    for name in "$@"; do
        dpkg-query -W -f '${Status}' "$name" 2>/dev/null | grep -q 'ok installed' || missing+=("$name")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing ${missing[*]}" >&2
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Takes a program, and the Debian packages that bring it if it is not on the PATH.
need_program() {
    command -v "$1" >/dev/null || need_packages "${@:2}"
}

# Runs a command unless it has run since the given files last changed.
once_for() {
    local mark="target/setup/$1" sum
    sum=$(cat $2 | cksum)
    [ "$(cat "$mark" 2>/dev/null)" = "$sum" ] && return
    "${@:3}"
    mkdir -p target/setup
    echo "$sum" >"$mark"
}

need_rust() {
    export PATH="$PATH:$HOME/.cargo/bin"
    if ! command -v cargo >/dev/null; then
        echo "Rust 1.94 or later is needed. Install it with rustup, and run this again." >&2
        exit 2
    fi
    [ "$(uname)" != Linux ] || need_program cc build-essential
}

# The window's libraries, and its built pages in ui/dist.
need_window() {
    need_packages pkg-config libwebkit2gtk-4.1-dev
    need_program npm nodejs npm
    [ -d ui/node_modules ] || rm -f target/setup/npm
    once_for npm ui/package-lock.json npm --prefix ui ci
    npm --prefix ui run --silent build
}

install_python_judges() {
    python3 -c 'import ensurepip' 2>/dev/null || need_packages python3-venv
    python3 -m venv target/judges/venv
    target/judges/venv/bin/pip install -q -r tests/judges/requirements.txt
}

install_java_judges() {
    need_program javac default-jdk-headless
    need_program mvn maven
    rm -rf target/judges/lib
    mvn -q -B -f tests/judges/java/pom.xml dependency:copy-dependencies -DoutputDirectory="$PWD/target/judges/lib"
    javac -cp 'target/judges/lib/*' -d target/judges/classes tests/judges/java/Judge.java
}

need_judges() {
    need_packages softhsm2 poppler-utils qpdf xmlsec1 libxml2-utils openssl
    once_for python tests/judges/requirements.txt install_python_judges
    once_for java "tests/judges/java/pom.xml tests/judges/java/Judge.java" install_java_judges
}

# For driving the window without a display.
need_screen() {
    need_packages webkit2gtk-driver xvfb xdotool dbus-daemon fonts-dejavu-core
}
