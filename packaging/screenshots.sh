#!/usr/bin/env bash
# Remakes docs/images by driving the real window on a virtual screen.
# `packaging/bootstrap.sh screenshots` installs and builds what this needs.
set -euo pipefail
cd "$(dirname "$0")/.."

if [[ ${1:-} != --on-screen ]]; then
    exec xvfb-run --auto-servernum --server-args='-screen 0 1360x852x24' packaging/screenshots.sh --on-screen
fi

HOME=$(mktemp -d)
export HOME XDG_RUNTIME_DIR=$HOME LC_ALL=C.UTF-8
unset XDG_CONFIG_HOME XDG_DATA_HOME WAYLAND_DISPLAY QT_QPA_PLATFORM
trap 'kill $(jobs -p) 2>/dev/null; rm -rf "$HOME"' EXIT

cat >"$HOME/openbox.xml" <<'END'
<openbox_config xmlns="http://openbox.org/3.4/rc"><applications>
  <application type="normal"><decor>no</decor><maximized>yes</maximized></application>
</applications></openbox_config>
END
openbox --config-file "$HOME/openbox.xml" 2>/dev/null &
sleep 1

open() {
    [[ -z ${program:-} ]] || kill "$program"
    build/bin/groundswell "resources/examples/$1.groundswell" &
    program=$!
    xdotool mousemove 700 10 sleep 3
}

# Takes a name, and the seconds to wait for the picture to settle.
shoot() {
    xdotool mousemove 700 10 sleep "$2"
    import -window root -strip -define png:compression-level=9 "docs/images/$1.png"
}

mkdir -p docs/images
open product-launch
shoot plan 1
xdotool key ctrl+2 && shoot audience 1
xdotool key ctrl+3 && shoot calendar 1
xdotool key ctrl+4 && shoot explore 2

open synthetic-town
xdotool key ctrl+7 && shoot people 3
xdotool key ctrl+shift+d ctrl+5 sleep 4 mousemove 500 305 click 1
shoot spread 9
