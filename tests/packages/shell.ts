import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium, type Page } from 'playwright-core'
import { onTestFinished, vi } from 'vitest'

const START_MS = 300_000

type Variables = Record<string, string | undefined>

/** As in a user's terminal: without what npm and the test runner have set for this process. */
function environment(changes: Variables): Variables {
  const inherited = /^(npm_(package|lifecycle|command|config_local_prefix)|VITEST|NODE_ENV$|INIT_CWD$)/
  return { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))), ...changes }
}

/** Runs a command to its end. It must exit with 0. */
export function run(cwd: string, [program, ...args]: string[], variables: Variables = {}) {
  return new Promise<{ stdout: string; stderr: string }>((resolve, reject) => {
    execFile(program!, args, { cwd, env: environment(variables), maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    )
  })
}

/** The switches that keep Electron's data in `folder`, and its words in English. */
export const switchesFor = (folder: string) => [`--user-data-dir=${join(folder, 'user-data')}`, '--lang=en-GB']

/** Runs a command that starts Electron, with user data in `folder`, until the test ends. Gives the window's page. */
export async function startWindow(cwd: string, [program, ...args]: string[], folder: string): Promise<Page> {
  const env = environment({ LANGUAGE: 'en_GB' })
  const switches = [...switchesFor(folder), '--remote-debugging-port=0']
  const child = spawn(program!, [...args, ...switches], { cwd, env, detached: true })
  const exited = once(child, 'exit')
  onTestFinished(async () => {
    if (child.exitCode !== null || child.signalCode !== null) return
    if (process.platform === 'win32') await run('.', ['taskkill', '/pid', String(child.pid), '/t', '/f'])
    else process.kill(-child.pid!, 'SIGKILL')
    await exited
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  // The portable exe passes on nothing that the application prints, so the port is read from Chromium's file.
  const portFile = join(folder, 'user-data/DevToolsActivePort')
  const port = await vi.waitUntil(
    () => {
      if (child.exitCode !== null || child.signalCode !== null) throw new Error(`It ended with no window:\n${output}`)
      return existsSync(portFile) && /^\d+(?=\r?\n)/.exec(readFileSync(portFile, 'utf8'))?.[0]
    },
    { timeout: START_MS, interval: 200 },
  )
  const context = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { noDefaults: true })).contexts()[0]!
  // The development server compiles the whole interface at the first request.
  context.setDefaultTimeout(START_MS)
  return context.pages()[0] ?? context.waitForEvent('page')
}

/** A program for `BROWSER` that writes the address it is given to the file `opened`. */
export function recordingBrowser(folder: string): { BROWSER: string; opened: string } {
  const [BROWSER, opened] = [join(folder, 'browser.sh'), join(folder, 'opened.txt')]
  writeFileSync(BROWSER, `#!/bin/sh\nprintf %s "$1" > '${opened}'\n`, { mode: 0o755 })
  return { BROWSER, opened }
}

export const pdfText = async (path: string): Promise<string> => (await run('.', ['pdftotext', path, '-'])).stdout
