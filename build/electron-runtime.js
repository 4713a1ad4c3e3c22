import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { inRoot } from './paths.js'

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000
const inPackage = (/** @type {string} */ file) => inRoot('node_modules/electron', file)

/** The Electron executable if it is on this machine. Importing `electron` would start a download instead. */
export function installedElectron() {
  const pathFile = inPackage('path.txt')
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron'
  const executable = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || inPackage('dist'), name)
  return existsSync(executable) ? executable : undefined
}

/** The Electron executable, downloaded if need be. Undefined if that fails. */
export function obtainElectron() {
  if (!installedElectron() && !process.env.ELECTRON_OVERRIDE_DIST_PATH) {
    console.error('Fetching the desktop runtime')
    spawnSync(process.execPath, [inPackage('install.js')], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS })
  }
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
