// npm run dist [-- ELECTRON-BUILDER ARGUMENTS]: the installers for this system, in release/. With --dir, the unpacked app.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { installIfMissing } from './install.js'
import { inRoot, ROOT } from './paths.js'
import { buildTargets } from './targets.js'

/** Packs the runtime that Electron's own variable names, where there is one, and downloads none. */
function runtimeFlags() {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (!folder) return []
  const version = readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '')
  return [`-c.electronDist=${folder}`, `-c.electronVersion=${version}`]
}

installIfMissing()
await buildTargets(['page', 'main'], { onlyStale: true })
const builder = [inRoot('node_modules/electron-builder/cli.js'), '--config', 'build/electron-builder.yml']
const { status } = spawnSync(
  process.execPath,
  [...builder, '--publish', 'never', ...runtimeFlags(), ...process.argv.slice(2)],
  { cwd: ROOT, stdio: 'inherit', env: { ...process.env, NO_UPDATE_NOTIFIER: '1' } },
)
process.exitCode = status ?? 1
