import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { dirname, join } from 'node:path'
import { afterEach, expect, it, vi } from 'vitest'
import { temporaryFolder } from '../tests/temporary-folder'
import { installedElectron, obtainElectron } from './electron-runtime.js'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

function complaints(): string {
  const error = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  expect(obtainElectron()).toBeUndefined()
  return error.mock.calls.join('\n')
}

it.each([
  ['win32', 'electron.exe'],
  ['darwin', 'Electron.app/Contents/MacOS/Electron'],
  ['linux', 'electron'],
] as const)('finds on %s the runtime that the variable names', (platform, name) => {
  const folder = temporaryFolder()
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', folder)
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform)
  expect(complaints()).toContain(`there is no ${join(folder, name)}`)
  mkdirSync(dirname(join(folder, name)), { recursive: true })
  writeFileSync(join(folder, name), '')
  expect(installedElectron()).toBe(join(folder, name))
})

it('gives the reason why the network failed, and the ways round it', async ({ skip }) => {
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', undefined)
  skip(installedElectron() !== undefined, 'The runtime has been downloaded already.')
  // A mirror that has just shut down.
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  for (const name of Object.keys(process.env)) if (/proxy|electron.*mirror/i.test(name)) vi.stubEnv(name, undefined)
  vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${port}/`)
  vi.stubEnv('electron_config_cache', temporaryFolder())
  expect(complaints()).toMatch(/The download failed: .*ECONNREFUSED.*HTTPS_PROXY.*ELECTRON_MIRROR/s)
})
