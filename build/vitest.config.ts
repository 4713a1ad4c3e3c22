import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { ROOT } from './paths.js'

const WINDOW = 'tests/window/**/*.test.ts'
const CLI = 'tests/cli/**/*.test.ts'

export default defineConfig({
  root: ROOT,
  plugins: [vue()],
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{app,build,calc,main,renderer,tests}/**/*.test.ts'],
          exclude: [WINDOW, CLI, 'tests/packages'],
        },
      },
      { extends: true, test: { name: 'cli', include: [CLI], globalSetup: 'tests/build-cli.ts' } },
      {
        extends: true,
        test: {
          name: 'window',
          include: [WINDOW],
          globalSetup: ['tests/window/harness/build.ts', 'tests/window/harness/display.ts'],
          testTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
})
