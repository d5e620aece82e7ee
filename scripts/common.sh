# Sourced by the other scripts. All that it prints goes to standard error.
# shellcheck shell=bash

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
jobs=${JOBS:-$(nproc)}

build_packages=(gcc libc6-dev make autoconf automake bison flex
    libedit-dev libgc-dev libgmp-dev libjansson-dev libunistring-dev libyaml-dev)
test_packages=(libcmocka-dev python3)

say() {
    echo "$*" >&2
}

# install_packages PACKAGE...: installs those that are missing. On a system without apt it does
# nothing, and configure names what is missing.
install_packages() {
    command -v apt-get >/dev/null || return 0
    local installed package missing=() as_root=()
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
    for package; do
        [[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    say "Installing with apt-get: ${missing[*]}"
    ((EUID == 0)) || as_root=(sudo)
    quietly "${as_root[@]}" apt-get update || true
    quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends "${missing[@]}"
}

# quietly COMMAND...: shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return
    say "$output"
    return 1
}

# configure FOLDER [ARGUMENT...]: configures a build folder, unless that has been done.
configure() {
    local folder=$1
    shift
    [[ -x $root/configure && -f $root/Makefile.in ]] || quietly autoreconf --install "$root"
    [[ -f $folder/Makefile ]] && return
    mkdir -p "$folder"
    # Automake refuses a source path with a space in it, which a relative one avoids.
    (cd "$folder" && quietly "$(realpath --relative-to=. "$root")/configure" "$@")
}

# Brings build/alike up to date. Several scripts may ask at once.
build_alike() {
    mkdir -p "$root/build"
    (
        flock 9
        if [[ ! -x $root/build/alike ]]; then
            install_packages "${build_packages[@]}"
            say "Building build/alike"
        fi
        configure "$root/build"
        quietly make -C "$root/build" -j"$jobs" alike
    ) 9>"$root/build/lock"
}

# Brings build/ up to date with all that the tests need.
build_tests() {
    install_packages "${build_packages[@]}" "${test_packages[@]}"
    # The folder may have been configured before these packages came.
    if grep -Eqs '^(CMOCKA_LIBS|PYTHON) = *$' "$root/build/Makefile"; then
        (cd "$root/build" && quietly ./config.status --recheck && quietly ./config.status)
    fi
    build_alike
    say "Building the tests"
    quietly make -C "$root/build" -j"$jobs" test-programs
}
