import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { onPath } from './programs'

/** Where there is Xvfb, starts a display that keeps the windows off the real one. Gives the function that stops it. */
export default async function startDisplay(): Promise<(() => void) | undefined> {
  if (process.platform !== 'linux' || !onPath('Xvfb')) return undefined
  const flags = ['-displayfd', '1', '-screen', '0', '1440x900x24', '-noreset', '-nolisten', 'tcp']
  const server = spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] })
  const [number] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) })
  process.env.DISPLAY = `:${String(number).trim()}`
  delete process.env.WAYLAND_DISPLAY
  // From version 38, Electron goes by this variable to choose Wayland.
  process.env.XDG_SESSION_TYPE = 'x11'
  process.once('exit', () => server.kill())
  return () => void server.kill()
}
