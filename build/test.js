// npm test [-- VITEST ARGUMENTS]: installs and builds what is missing, then runs the tests.
import { spawnSync } from 'node:child_process'
import { obtainElectron } from './electron-runtime.js'
import { installIfMissing } from './install.js'
import { inRoot, ROOT } from './paths.js'

installIfMissing()
obtainElectron()
const vitest = [inRoot('node_modules/vitest/vitest.mjs'), 'run', '--config', inRoot('build/vitest.config.ts')]
const { status } = spawnSync(process.execPath, [...vitest, ...process.argv.slice(2)], { cwd: ROOT, stdio: 'inherit' })
process.exitCode = status ?? 1
