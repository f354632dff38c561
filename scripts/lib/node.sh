# shellcheck shell=bash
# Node.js, the packages in package.json (wasm-opt among them) and a browser to test in.

NODE_MAJOR=20

need_node_packages() {
  need_command node nodejs node
  need_command npm npm node
  if (($(node -p 'parseInt(process.versions.node)') < NODE_MAJOR)); then
    if [[ ! -x $TOOLS/node/node_modules/.bin/node ]]; then
      say "Installing Node.js 22, as the system's is older than $NODE_MAJOR"
      npm install --prefix "$TOOLS/node" node@22 >&2
    fi
    PATH=$TOOLS/node/node_modules/.bin:$PATH
  fi
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    say "Installing npm packages"
    npm ci >&2
    cp package-lock.json node_modules/.installed-lock.json
  fi
  PATH=$PWD/node_modules/.bin:$PATH
}

# Sets CHROMIUM to the browser that tests drive. Left empty, Playwright uses its own build.
need_chromium() {
  local name
  for name in "${CHROMIUM:-}" chromium google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    if has "$name"; then
      CHROMIUM=$(command -v "$name")
      export CHROMIUM
      return
    fi
  done
  if grep -qsx ID=debian /etc/os-release; then
    apt_install chromium fonts-dejavu-core
    export CHROMIUM=/usr/bin/chromium
  else
    say "Checking Playwright's own Chromium"
    playwright install --with-deps chromium >&2
  fi
}

# Sets FIREFOX to a second browser. Debian's is installed; elsewhere, with none, its test is skipped.
need_firefox() {
  local name
  for name in "${FIREFOX:-}" firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox; do
    if has "$name"; then
      FIREFOX=$(command -v "$name")
      export FIREFOX
      return
    fi
  done
  if grep -qsx ID=debian /etc/os-release; then
    apt_install firefox-esr
    export FIREFOX=/usr/bin/firefox-esr
  fi
}
