import { spawnSync } from 'node:child_process'
import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { inRoot, ROOT } from './paths.js'

/** Installs the locked dependencies if any is missing, so that a fresh clone needs one command and not two. */
export function installIfMissing() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'))
  const names = Object.keys({ ...dependencies, ...devDependencies })
  if (names.every((name) => existsSync(inRoot('node_modules', name, 'package.json')))) return
  // npm ci would follow the link, and empty the folder that other checkouts rely on.
  if (lstatSync(inRoot('node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error('A dependency is missing, but node_modules is a link: install in the checkout that owns it.')
    return
  }

  console.error('Installing dependencies')
  // A shell finds npm.cmd on Windows. No dependency needs its install script, and ours would build a second time.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --loglevel=error'
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] })
  if (status !== 0) {
    console.error('The dependencies could not be installed. This step needs the npm registry, once.')
    process.exit(status ?? 1)
  }
}
