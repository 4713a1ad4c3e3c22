import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { inRoot } from './paths.js'

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000
const inPackage = (/** @type {string} */ file) => inRoot('node_modules/electron', file)

/** Within a runtime's folder. Electron's own launcher looks for `electron` on every system, until it has downloaded. */
function executableName() {
  const { platform } = process
  if (platform === 'win32') return 'electron.exe'
  return platform === 'darwin' ? 'Electron.app/Contents/MacOS/Electron' : 'electron'
}

const expectedElectron = () => resolve(process.env.ELECTRON_OVERRIDE_DIST_PATH || inPackage('dist'), executableName())

/** The Electron executable if it is on this machine. Importing `electron` would start a download instead. */
export function installedElectron() {
  return existsSync(expectedElectron()) ? expectedElectron() : undefined
}

const DOWNLOAD_ADVICE = `Behind a proxy, set HTTPS_PROXY=http://HOST:PORT, and NODE_EXTRA_CA_CERTS=FILE.pem if it has its own certificate.
To use a mirror, set ELECTRON_MIRROR=https://HOST/PATH/. To use a runtime that you have, set ELECTRON_OVERRIDE_DIST_PATH.`

/** The cause of a failure, or undefined. */
function download() {
  const hasProxy = process.env.HTTPS_PROXY || process.env.https_proxy
  const env = { ...(hasProxy && { ELECTRON_GET_USE_PROXY: 'true' }), ...process.env }
  const command = ['--require', inRoot('build/error-causes.cjs'), inPackage('install.js')]
  const options = { env, timeout: DOWNLOAD_TIMEOUT_MS }
  const { status, error, stderr } = spawnSync(process.execPath, command, { ...options, encoding: 'utf8' })
  if (status === 0) return undefined
  const lines = (stderr ?? '').split(/\r?\n/).filter((line) => line.trim() && !/^\s+at /.test(line))
  return error?.message ?? (lines.join('\n') || `exit status ${status}`)
}

/** The Electron executable, downloaded if need be. If there is none, it says why and gives undefined. */
export function obtainElectron() {
  if (installedElectron()) return installedElectron()
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) {
    console.error(`ELECTRON_OVERRIDE_DIST_PATH is set, but there is no ${expectedElectron()}`)
    return undefined
  }
  console.error('Fetching the desktop runtime')
  const cause = download()
  if (cause !== undefined) console.error(`The download failed: ${cause}\n${DOWNLOAD_ADVICE}`)
  return installedElectron()
}

/** Chromium refuses to start its sandbox as root. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : []

export function hasDisplay() {
  if (process.platform === 'win32' || process.platform === 'darwin') return true
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Without the variable, set by some editors' terminals, that would make Electron behave as plain Node. */
export function electronEnvironment() {
  const { ELECTRON_RUN_AS_NODE, ...environment } = process.env
  return environment
}

/** What follows `npm start --`: a file, and switches for Electron. */
export function launchArguments() {
  const args = process.argv.slice(2)
  const given = args.find((arg) => !arg.startsWith('--'))
  // npm runs scripts in the repository's root, wherever the command was typed.
  const file = given === undefined ? undefined : resolve(process.env.INIT_CWD ?? '.', given)
  return { file, switches: args.filter((arg) => arg.startsWith('--')) }
}
