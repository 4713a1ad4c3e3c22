// Times the real Electron window: opening a small and a large project, and an edit in the large one.
// It needs a display: `xvfb-run -a -s "-noreset" npm run bench:window`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { _electron } from 'playwright-core'
import { hasDisplay, installedElectron, SANDBOX_FLAGS } from '../../build/electron-runtime.js'
import { ROOT } from '../../build/paths.js'
import { lineOf } from './circuits.mjs'

const [SMALL, LARGE] = [10, 10_000]
const LAUNCHES = 5
const EDITS = 20
const MOST_OPENING_RATIO = 2
const MOST_EDIT_MS = 100

const FIRST_ROW = '[role=grid] [role=row][aria-rowindex="2"]'
const OVERALL = '[aria-label="Overall verdict"]'

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
const ms = (value) => `${Math.round(value)} ms`

/** End to end on two tracks, so that the diagram and the continuity rule have their work to do too. */
function placedLine(count) {
  const project = lineOf(count)
  const reachedM = [0, 0]
  const kmPoint = (metres) => `${Math.floor(metres / 1000)}+${String(metres % 1000).padStart(3, '0')}`
  const circuits = project.circuits.map(({ lengthM, ...circuit }, index) => {
    const track = index % 2
    const from = kmPoint(reachedM[track])
    reachedM[track] += Math.round(lengthM)
    return { ...circuit, track: `${track + 1}`, from, to: kmPoint(reachedM[track]) }
  })
  return { ...project, circuits }
}

/** In the page: the time of day at which a frame that has this element has been painted. */
function paintedWith(selector) {
  return new Promise((resolve) => {
    const look = () =>
      document.querySelector(selector) ? setTimeout(() => resolve(Date.now())) : requestAnimationFrame(look)
    requestAnimationFrame(look)
  })
}

/** In the page: from the next key to the painted frame in which the first row and the project have their verdicts. */
function timeNextEdit({ row, overall, fails }) {
  window.editMs = new Promise((resolve) => {
    const shown = () =>
      /^Fail/.test(document.querySelector(`${row} [role=gridcell]`).textContent.trim()) === fails &&
      document.querySelector(`${overall} .verdict`)
    const start = ({ timeStamp }) => {
      const look = () =>
        shown() ? setTimeout(() => resolve(performance.now() - timeStamp)) : requestAnimationFrame(look)
      requestAnimationFrame(look)
    }
    addEventListener('keydown', start, { once: true, capture: true })
  })
}

async function timeEdits(page) {
  const times = []
  for (let edit = 0; edit < EDITS; edit++) {
    const fails = edit % 2 === 0
    await page.locator(`${FIRST_ROW} [data-column=lengthM]`).click()
    await page.keyboard.type(`${(fails ? 2100 : 1000) + edit}`)
    await page.evaluate(timeNextEdit, { row: FIRST_ROW, overall: OVERALL, fails })
    // Tab keeps to the same circuit, so its detail is drawn again too.
    await page.keyboard.press('Tab')
    times.push(await page.evaluate(() => window.editMs))
  }
  return times
}

async function launch(folder, count, withEdits) {
  const userData = mkdtempSync(join(folder, 'user-data-'))
  const flags = [...SANDBOX_FLAGS, '--lang=en-GB', `--user-data-dir=${userData}`]
  const started = Date.now()
  const app = await _electron.launch({
    executablePath: installedElectron(),
    args: [ROOT, join(folder, `${count}.binario`), ...flags],
    env: { ...process.env, LANGUAGE: 'en_GB' },
  })
  try {
    const page = await app.firstWindow()
    await page.waitForLoadState('domcontentloaded')
    const [rowsAt, verdictAt] = await Promise.all(
      [FIRST_ROW, `${OVERALL} .verdict`].map((selector) => page.evaluate(paintedWith, selector)),
    )
    return { rowsMs: rowsAt - started, verdictMs: verdictAt - started, editsMs: withEdits ? await timeEdits(page) : [] }
  } finally {
    // Exits without the question about unsaved edits.
    await Promise.all([app.waitForEvent('close'), app.evaluate(({ app }) => setImmediate(() => app.exit()) && 0)])
  }
}

if (!installedElectron() || !hasDisplay()) {
  console.error('The window benchmark needs the Electron runtime and a display.')
  process.exit(2)
}

const folder = mkdtempSync(join(tmpdir(), 'binario-bench-'))
const runs = { [SMALL]: [], [LARGE]: [] }
try {
  for (const count of [SMALL, LARGE]) writeFileSync(join(folder, `${count}.binario`), JSON.stringify(placedLine(count)))
  for (let round = 1; round <= LAUNCHES; round++) {
    for (const count of [SMALL, LARGE]) runs[count].push(await launch(folder, count, round === LAUNCHES))
  }
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}

const figure = (count, name) => median(runs[count].flatMap((run) => run[name]))
const ratio = figure(LARGE, 'rowsMs') / figure(SMALL, 'rowsMs')
const outcome = (met) => (met ? 'met' : 'MISSED')

console.log(`${cpus().length} × ${cpus()[0]?.model}; medians of ${LAUNCHES} launches and ${EDITS} edits`)
for (const count of [SMALL, LARGE]) {
  const slowest = Math.max(...runs[count].flatMap((run) => run.editsMs))
  console.log(`${count} circuits`)
  console.log(`  launch to rows on screen   ${ms(figure(count, 'rowsMs'))}`)
  console.log(`  launch to overall verdict  ${ms(figure(count, 'verdictMs'))}`)
  console.log(`  edit to verdict on screen  ${ms(figure(count, 'editsMs'))} (slowest ${ms(slowest)})`)
}
const met = [ratio <= MOST_OPENING_RATIO, figure(LARGE, 'editsMs') <= MOST_EDIT_MS]
console.log(`Opening ${LARGE} takes ${ratio.toFixed(2)} × ${SMALL}; at most ${MOST_OPENING_RATIO}: ${outcome(met[0])}`)
console.log(`An edit among ${LARGE} within ${MOST_EDIT_MS} ms: ${outcome(met[1])}`)
process.exitCode = met.every(Boolean) ? 0 : 1
