# shellcheck shell=bash
# What the scripts share: the packages that each needs, and how to build. Source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# shellcheck disable=SC2034 # each script uses the lists that it needs
{
    # The libraries that vmshelp loads on first use. Each of the headers brings its library with it;
    # the rest need no header.
    lazy_headers=(libarchive-dev libuchardet-dev libutf8proc-dev libstemmer-dev)
    lazy_packages=(libdeflate0)
    build_packages=(gcc libc6-dev meson ninja-build pkg-config libncurses-dev libedit-dev
        libpcre2-dev "${lazy_headers[@]}" "${lazy_packages[@]}")
    lint_packages=(clang clang-format clang-tidy libclang-rt-dev shellcheck mypy)
    bench_packages=("${build_packages[@]}" python3 hyperfine ripgrep info gzip time tmux git
        libarchive-tools man-db)
}

# What each suite of tests needs, beyond what they all do.
suite_packages=(
    "api: g++ gfortran mandoc"
    "archive: libarchive-tools tmux zip"
    "cli: strace"
    "export: chromium cmark mandoc"
    "extras: bash-completion fish mandoc vim zsh"
    "input: tmux"
    "manual: groff-base man-db mandoc strace tmux"
    "package: dpkg-dev git man-db xz-utils"
    "screen: man-db ncurses-term tmux vim"
    "search: man-db tmux"
)

# need_test_packages [SUITE...] installs what those suites need. Without one, it does so for all.
need_test_packages() {
    local row more packages=("${build_packages[@]}" check python3)
    for row in "${suite_packages[@]}"; do
        (($# == 0)) || [[ " $* " == *" ${row%%:*} "* ]] || continue
        read -r -a more <<<"${row#*:}"
        packages+=("${more[@]}")
    done
    need_packages "${packages[@]}"
}

# Installs whichever of the named Debian packages are missing.
need_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        if ! command -v meson >/dev/null || ! pkg-config --exists ncursesw libedit libpcre2-8; then
            echo "Install your system's equivalents of these Debian packages, then try again:" >&2
            echo "  $*" >&2
            return 1
        fi
        return 0
    fi

    local installed package missing=() as_root=()
    installed=$(dpkg-query --show --showformat='${db:Status-Status} ${Package}\n')
    for package in "$@"; do
        grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    echo "Installing ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq </dev/null >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}

# Runs a command, and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        return 1
    }
}

# configure FOLDER [MESON OPTION...]
configure() {
    local folder=$1
    shift
    if [[ ! -f $folder/build.ninja ]]; then
        echo "Building in $folder" >&2
        quietly meson setup "$folder" "$root" "$@"
    elif (($# > 0)); then
        quietly meson configure "$folder" "$@"
    fi
}
