import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { inRoot } from '../../../build/paths.js'
import { onPath } from './programs'

/** Builds what is out of date and, where there is Xvfb, starts a display that keeps the windows off the real one. */
export default async function setup(): Promise<(() => void) | undefined> {
  execFileSync(process.execPath, [inRoot('build/build.js'), '--stale', 'page', 'main'], { stdio: 'inherit' })
  if (process.platform !== 'linux' || !onPath('Xvfb')) return undefined

  const flags = ['-displayfd', '1', '-screen', '0', '1440x900x24', '-noreset', '-nolisten', 'tcp']
  const server = spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] })
  const [number] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) })
  process.env.DISPLAY = `:${String(number).trim()}`
  process.once('exit', () => server.kill())
  return () => void server.kill()
}
