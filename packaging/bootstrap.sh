#!/usr/bin/env bash
# Installs the Debian packages that are missing, builds in build/, and does what is asked.
set -euo pipefail

usage() {
    cat <<'END'
Usage: packaging/bootstrap.sh COMMAND [ARGUMENTS]

  run [FILE]   open the window; with no display, solve an example and save its picture
  test         run the tests; ARGUMENTS go to ctest
  sanitize     run core's tests under ASan and UBSan; ARGUMENTS go to ctest
  thorough     run what takes too long for CI: ThreadSanitizer, and many more random scenarios
  lint [FILE]  run clang-format and clang-tidy
  bench        run the benchmarks; ARGUMENTS go to Google Benchmark
  package      make a .deb in build/
  screenshots  remake the pictures in docs/images

GROUNDSWELL_CMAKE_ARGS holds further arguments for CMake.
END
}

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

for_building=(
    g++ cmake ninja-build
    libeigen3-dev libnlopt-cxx-dev nlohmann-json3-dev libfmt-dev libcli11-dev
    zlib1g-dev libexpat1-dev libutf8proc-dev libzip-dev libigraph-dev libxlsxwriter-dev
    qt6-base-dev qt6-charts-dev qt6-svg-dev libqt6opengl6-dev qt6-qpa-plugins
    fonts-inter fonts-dejavu-core libgtest-dev libgmock-dev
)
# Qt's SVG icon plug-ins were part of libqt6svg6 until Debian 13.
if grep -qsE '^(1[3-9]|[2-9][0-9]|[a-z]+/sid)' /etc/debian_version &&
    ! grep -qs '^bookworm' /etc/debian_version; then
    for_building+=(qt6-svg-plugins)
fi
for_benchmarks=(libbenchmark-dev coinor-libipopt-dev liblapack-dev libblas-dev pkg-config)

install_missing() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian, so install the equivalents of these yourself: $*" >&2
        return
    fi
    local missing=() as_root=() package
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Takes ON or OFF, for the benchmarks.
configure() {
    local arguments
    read -ra arguments <<<"${GROUNDSWELL_CMAKE_ARGS:-}"
    # A build folder that plain CMake made keeps its generator.
    [[ -f $build/CMakeCache.txt ]] || arguments+=(-G Ninja)
    cmake -S "$root" -B "$build" --log-level=WARNING -DGROUNDSWELL_BENCHMARKS="$1" "${arguments[@]}"
}

# One compiler for each core, as far as there is a gigabyte for each.
compile() {
    local cores gigabytes
    cores=$(nproc)
    gigabytes=$(awk '/MemAvailable/ { print int($2 / 1e6) + 1 }' /proc/meminfo 2>/dev/null || nproc)
    cmake --build "$build" --parallel $((cores < gigabytes ? cores : gigabytes)) --target "$@"
}

run() {
    compile groundswell groundswell-cli
    if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-}${QT_QPA_PLATFORM:-} ]]; then
        exec "$build/bin/groundswell" "$@"
    fi
    local scenario=${1:-$root/resources/examples/product-launch.groundswell}
    printf '\nThere is no display, so here is the plan in the terminal.\n\n'
    "$build/bin/groundswell-cli" solve "$scenario"
    "$build/bin/groundswell" "$scenario" --export "$build/plan.png"
    printf '\nIts picture is %s\n' "$build/plan.png"
}

command=${1:-}
(($#)) && shift
case $command in
run)
    install_missing "${for_building[@]}"
    configure OFF
    run "$@"
    ;;
test)
    install_missing "${for_building[@]}"
    configure OFF
    compile all
    ctest --test-dir "$build" --output-on-failure --no-tests=error --parallel "$(nproc)" "$@"
    ;;
sanitize)
    install_missing "${for_building[@]}"
    cd "$root"
    build=$root/build-sanitizers
    cmake --preset sanitizers --log-level=WARNING
    compile core_tests
    ctest --preset sanitizers --parallel "$(nproc)" "$@"
    ;;
thorough)
    install_missing "${for_building[@]}"
    configure OFF
    compile core_tests
    GROUNDSWELL_SAMPLES=25 ctest --test-dir "$build" --output-on-failure --no-tests=error \
        --parallel "$(nproc)" --tests-regex '^Property'
    cd "$root"
    build=$root/build-threads
    cmake --preset threads --log-level=WARNING
    compile threads_tests
    TSAN_OPTIONS="halt_on_error=1" "$build/tests/threads_tests"
    ;;
lint)
    install_missing "${for_building[@]}" "${for_benchmarks[@]}" git clang-format clang-tidy
    configure ON
    compile all
    "$root/.ci/lint" "$@"
    ;;
bench)
    install_missing "${for_building[@]}" "${for_benchmarks[@]}"
    configure ON
    compile groundswell-bench
    "$build/bin/groundswell-bench" "$@"
    ;;
package)
    install_missing "${for_building[@]}" dpkg-dev file
    configure OFF
    compile groundswell groundswell-cli
    (cd "$build" && umask 022 && cpack)
    ;;
screenshots)
    install_missing "${for_building[@]}" xvfb xauth xdotool openbox imagemagick
    configure OFF
    compile groundswell
    "$root/packaging/screenshots.sh"
    ;;
-h | --help) usage ;;
*)
    usage >&2
    exit 2
    ;;
esac
