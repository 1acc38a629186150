# Sourced by the scripts that build. Each check passes silently or ends the script with one line.

missing() {
  echo "headpin: $1" >&2
  exit 1
}

need_dotnet() {
  dotnet --list-sdks 2>/dev/null | grep -q '^10\.' ||
    missing "the .NET 10 SDK is needed: https://dotnet.microsoft.com/download"
}

need_node() {
  node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null && command -v npm >/dev/null ||
    missing "Node.js 20 or later, with npm, is needed: https://nodejs.org"
}

# Leaves CHROMIUM naming a browser, or empty for the copy that Playwright has downloaded.
need_chromium() {
  find_chromium && return
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium >/dev/null && find_chromium && return
  fi
  CHROMIUM=
  node artifacts/bin/Headpin.BrowserTests/release/.playwright/package/cli.js install chromium ||
    missing "Chromium is needed for the browser tests: install it, or set CHROMIUM to its path"
}

find_chromium() {
  for CHROMIUM in "${CHROMIUM-}" chromium chromium-browser google-chrome "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    CHROMIUM=$(command -v "$CHROMIUM") && "$CHROMIUM" --version >/dev/null 2>&1 && export CHROMIUM && return
  done
  return 1
}
