# Sourced by the scripts that build. Each need_ check passes silently or ends the script with one line.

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

# Leaves REDIS_SERVER naming one, or says which tests will be skipped for want of it. With CI set, none may be.
want_redis() {
  find_redis && return
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq redis-server >/dev/null && find_redis && return
  fi
  [ -z "${CI-}" ] || missing "redis-server is needed for the cluster tests: install it, or set REDIS_SERVER to its path"
  unset REDIS_SERVER
  echo "headpin: redis-server was not found and could not be installed, so these tests are skipped:" >&2
  sed -n '/\[RedisFact\]/{n;s/.* \([A-Za-z_0-9]*\)().*/  ClusterTests.\1/p;}' tests/Headpin.Server.Tests/ClusterTests.cs >&2
}

find_redis() {
  for REDIS_SERVER in "${REDIS_SERVER-}" redis-server valkey-server; do
    REDIS_SERVER=$(command -v "$REDIS_SERVER") && export REDIS_SERVER && return
  done
  return 1
}
