// npm start [-- FILE]: shows the example, or FILE, in the best way that this machine allows.
import { spawnSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdirSync, statSync } from 'node:fs'
import { parse } from 'node:path'
import { electronEnvironment, hasDisplay, launchArguments, obtainElectron, SANDBOX_FLAGS } from './electron-runtime.js'
import { installIfMissing } from './install.js'
import { inRoot, ROOT } from './paths.js'
import { buildTargets } from './targets.js'

const EXAMPLE = 'lodi-piacenza.binario'
const UNREADABLE_INPUT = 2
/** A failure this early is the runtime's own: a missing library, or a sandbox that the system forbids. */
const START_UP_MS = 10_000

/** @param {string[]} args */
async function binario(...args) {
  await buildTargets(['cli'], { onlyStale: true })
  return spawnSync(process.execPath, [inRoot('dist/cli/binario.cjs'), ...args], { stdio: 'inherit' }).status ?? 1
}

/** @param {string} file */
async function inTerminal(file) {
  console.error(`There is no display, so ${file} is verified here.`)
  if ((await binario('check', file)) === UNREADABLE_INPUT) return UNREADABLE_INPUT
  const pdf = inRoot('out', `${parse(file).name}.pdf`)
  const writtenAt = () => statSync(pdf, { throwIfNoEntry: false })?.mtimeMs
  const before = writtenAt()
  // Its exit status is the verdict's, and a failing verdict is a result like any other.
  await binario('report', file, '-o', pdf)
  if (writtenAt() === before) return UNREADABLE_INPUT
  console.log(`PDF: ${pdf}`)
  return 0
}

/** @param {string} reason */
function inBrowser(reason) {
  console.error(`${reason}, so ${inRoot('dist/binario.html')} opens in your browser instead.`)
  return binario('ui')
}

/**
 * @param {string} file
 * @param {string[]} switches
 */
async function inWindow(file, switches) {
  await buildTargets(['page', 'main'], { onlyStale: true })
  const electron = obtainElectron()
  if (!electron) return inBrowser("Electron's runtime is not available")
  const started = Date.now()
  const { status, signal, error } = spawnSync(electron, [ROOT, file, ...switches, ...SANDBOX_FLAGS], {
    stdio: 'inherit',
    env: electronEnvironment(),
  })
  if (status === 0 || signal === 'SIGINT' || signal === 'SIGTERM') return 0
  if (Date.now() - started > START_UP_MS) return status ?? 1
  return inBrowser(`Electron could not start here (${error?.message ?? signal ?? `exit status ${status}`})`)
}

/** The window gets a copy, so that Save leaves the repository's example as the tests know it. */
function exampleToEdit() {
  const copy = inRoot('out', EXAMPLE)
  if (!existsSync(copy)) copyFileSync(inRoot('assets/examples', EXAMPLE), copy)
  return copy
}

const { file, switches } = launchArguments()

installIfMissing()
mkdirSync(inRoot('out'), { recursive: true })
process.exitCode = hasDisplay()
  ? await inWindow(file ?? exampleToEdit(), switches)
  : await inTerminal(file ?? inRoot('assets/examples', EXAMPLE))
