// npm test [-- VITEST ARGUMENTS]: installs and builds what is missing, then runs the tests.
import { spawnSync } from 'node:child_process'
import { obtainElectron } from './electron-runtime.js'
import { installIfMissing } from './install.js'
import { inRoot, ROOT } from './paths.js'

installIfMissing()
obtainElectron()
const args = process.argv.slice(2)
const config = args.includes('--config') ? [] : ['--config', 'build/vitest.config.ts']
const vitest = inRoot('node_modules/vitest/vitest.mjs')
process.exitCode =
  spawnSync(process.execPath, [vitest, 'run', ...config, ...args], { cwd: ROOT, stdio: 'inherit' }).status ?? 1
