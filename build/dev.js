// npm run dev [-- FILE]: the window on a development server, which applies edits to the interface as they are saved.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { electronEnvironment, hasDisplay, launchArguments, obtainElectron, SANDBOX_FLAGS } from './electron-runtime.js'
import { installIfMissing } from './install.js'
import { ROOT } from './paths.js'
import { buildTargets } from './targets.js'

installIfMissing()
await buildTargets(['main'], { onlyStale: true })
process.env.NODE_ENV = 'development'

const [{ createServer }, { pageSource }] = await Promise.all([import('vite'), import('./bundles.js')])
const server = await createServer({ ...pageSource(), logLevel: 'info', server: { host: '127.0.0.1' } })
await server.listen()
server.printUrls()

const electron = hasDisplay() ? obtainElectron() : undefined
if (electron) {
  const { file, switches } = launchArguments()
  const args = file === undefined ? switches : [file, ...switches]
  const env = { ...electronEnvironment(), BINARIO_DEV_URL: server.resolvedUrls?.local[0] }
  await once(spawn(electron, [ROOT, ...args, ...SANDBOX_FLAGS], { stdio: 'inherit', env }), 'exit')
  await server.close()
} else {
  console.error('Electron cannot run here. Open the address above in a browser.')
}
