import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Call, ExitStatus } from '../command'

/** How long an opener has to fail. One that is still running by then is the browser itself. */
const PATIENCE_MS = 2000

function opener(): [string, ...string[]] {
  if (process.env.BROWSER) return [process.env.BROWSER]
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler']
  return [process.platform === 'darwin' ? 'open' : 'xdg-open']
}

async function opens(url: string): Promise<boolean> {
  const [program, ...args] = opener()
  const child = spawn(program, [...args, url], { stdio: 'ignore', detached: true })
  try {
    const [status] = await once(child, 'exit', { signal: AbortSignal.timeout(PATIENCE_MS) })
    return status === 0
  } catch (error) {
    child.unref()
    return error instanceof Error && error.name === 'AbortError'
  }
}

export async function run({ terminal }: Call): Promise<ExitStatus> {
  const file = join(__dirname, '../binario.html')
  terminal.print([file])
  if (!(await opens(pathToFileURL(file).href))) await terminal.tell('cli.ui.noBrowser', { file })
  return 0
}
