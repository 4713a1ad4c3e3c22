// npm run dist [-- ELECTRON-BUILDER ARGUMENTS]: this system's installers, in release/. With --dir, the unpacked app.
import { spawnSync } from 'node:child_process'
import { installIfMissing } from './install.js'
import { inRoot, ROOT } from './paths.js'
import { buildTargets } from './targets.js'

installIfMissing()
await buildTargets(['page', 'main'], { onlyStale: true })
const builder = [inRoot('node_modules/electron-builder/cli.js'), '--config', 'build/electron-builder.js']
const { status } = spawnSync(process.execPath, [...builder, '--publish', 'never', ...process.argv.slice(2)], {
  cwd: ROOT,
  stdio: 'inherit',
})
process.exitCode = status ?? 1
