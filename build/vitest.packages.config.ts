import { defineConfig } from 'vitest/config'
import { ROOT } from './paths.js'

const INSTALL_MS = 15 * 60_000

// Apart from `npm test`, because these clone, install and package, and so need the network and some minutes.
export default defineConfig({
  root: ROOT,
  test: {
    include: ['tests/packages/*.test.ts'],
    globalSetup: 'tests/window/harness/display.ts',
    maxWorkers: 2,
    testTimeout: INSTALL_MS,
    hookTimeout: INSTALL_MS,
    expect: { poll: { timeout: 60_000 } },
  },
})
