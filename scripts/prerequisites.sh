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
