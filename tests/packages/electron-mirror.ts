import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'
import { temporaryFolder } from '../temporary-folder'

/** Variables that send any download of Electron to a local server, which records the request and has nothing to give. */
export async function emptyElectronMirror() {
  const requests: string[] = []
  const server = createServer((request, response) => {
    requests.push(request.url!)
    response.writeHead(404).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const variables = {
    ELECTRON_MIRROR: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    ELECTRON_OVERRIDE_DIST_PATH: undefined,
    electron_config_cache: temporaryFolder(),
  }
  return { variables, requests }
}
