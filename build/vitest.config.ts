import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  plugins: [vue()],
  test: { include: ['{app,build,calc,main,renderer,tests}/**/*.test.ts'], testTimeout: 60_000 },
})
