// Times the real Electron window: its launch against one that shows a word, and an edit in projects of each size.
// It needs a display: `xvfb-run -a -s "-screen 0 1440x900x24 -noreset" npm run bench:window [-- launch|edit]`.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { _electron } from 'playwright-core'
import { electronEnvironment, hasDisplay, installedElectron, SANDBOX_FLAGS } from '../../build/electron-runtime.js'
import { ROOT } from '../../build/paths.js'
import { lineWithTraffic, timeTrafficEdits } from './traffic.mjs'
import { ILLUSTRATIVE_EQUIPMENT } from '../../dist/library/index.js'
import { lineOf, withFiveTolerances } from './circuits.mjs'
import { median, printTable, RATIO_HEADER, ratioRow } from './table.mjs'

const LAUNCHES = 7
const EDIT_ROUNDS = 2
const EDITS = 16
/** For the studies of the detail pane to come back from their workers. */
const SETTLING_MS = 1500

const FIRST_ROW = '[role=grid] [role=row][aria-rowindex="2"]'
const OVERALL = '[aria-label="Overall verdict"]'

const ONE_WORD = `const { app, BrowserWindow } = require('electron')
app.whenReady().then(() => new BrowserWindow({ width: 1366, height: 768 }).loadFile('index.html'))`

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

/** The first circuit, which is the one edited, gets three branches and one further receiver. */
function withBranches({ circuits: [first, ...others], ...project }) {
  const branches = [
    { id: 'a', atM: 100, lengthM: 30, end: 'open' },
    { id: 'b', atM: 200, lengthM: 40, end: 'open' },
    { id: 'c', atM: 300, lengthM: 60, end: 'receiver', receiverCableM: 100 },
  ]
  return { ...project, circuits: [{ ...first, branches }, ...others] }
}

/** The first circuit gets all that is allowed: six branches with bonds, two of them receivers, and a substation bond. */
function withLargest({ circuits: [first, ...others], ...project }) {
  const branches = Array.from({ length: 6 }, (_, at) => ({
    id: `${at + 1}`,
    atM: 50 + 80 * at,
    lengthM: 45,
    ...(at < 2 ? { end: 'receiver', receiverCableM: 100 } : { end: 'bond' }),
  }))
  return { ...project, crossBonds: [], circuits: [{ ...first, branches, substationBondAtM: 250 }, ...others] }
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
      /^(Fail|Incomplete)/.test(document.querySelector(`${row} [role=gridcell]`).textContent.trim()) === fails &&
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
    await page.keyboard.type(`${(fails ? 2100 : 600) + edit}`)
    await page.evaluate(timeNextEdit, { row: FIRST_ROW, overall: OVERALL, fails })
    // Tab keeps to the same circuit, so its detail is drawn again too.
    await page.keyboard.press('Tab')
    times.push(await page.evaluate(() => window.editMs))
  }
  return times
}

/** In the page: keeps the longest time for which its thread could not answer. */
function watchPauses() {
  let last = performance.now()
  window.longestPauseMs = 0
  setInterval(() => {
    window.longestPauseMs = Math.max(window.longestPauseMs, performance.now() - last)
    last = performance.now()
  }, 4)
}

/** Over an edit under each tab of the detail pane. A first round loads the tabs' code, and is not counted. */
async function longestPause(page) {
  const tabs = page.getByRole('region', { name: 'Circuit detail' }).getByRole('tab')
  await tabs.first().waitFor()
  for (const round of [0, 1]) {
    if (round === 1) await page.evaluate(watchPauses)
    for (const [at, tab] of (await tabs.all()).entries()) {
      await tab.click()
      await page.locator(`${FIRST_ROW} [data-column=lengthM]`).click()
      await page.keyboard.type(`${600 + 10 * round + at}`)
      await page.keyboard.press('Tab')
      await page.locator(`${OVERALL} .verdict`).waitFor()
      await page.waitForTimeout(SETTLING_MS)
    }
  }
  return page.evaluate(() => window.longestPauseMs)
}

function file(name, content) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
  return join(folder, name)
}

const env = { ...electronEnvironment(), LANGUAGE: 'en_GB' }
const flags = () => [...SANDBOX_FLAGS, '--lang=en-GB', `--user-data-dir=${mkdtempSync(join(folder, 'user-data-'))}`]

/** With no Playwright, whose own start is otherwise part of both sides of the ratio. */
async function timeBareLaunch(args, selector) {
  const stopwatch = `const { app } = require('electron')
    app.once('web-contents-created', (_, page) => page.once('did-navigate', async () => {
      const at = await page.mainFrame.executeJavaScript(${JSON.stringify(`(${paintedWith})(${JSON.stringify(selector)})`)})
      require('node:fs').writeSync(1, 'painted ' + at)
      app.exit()
    }))`
  const command = ['-r', file('stopwatch.cjs', stopwatch), ...args, ...flags()]
  const started = Date.now()
  const { stdout } = await promisify(execFile)(installedElectron(), command, { env, timeout: 120_000 })
  return Number(/painted (\d+)/.exec(stdout)[1]) - started
}

/** Gives what `measure` does with the window's page and the time at which it was launched. */
async function driving(args, measure) {
  const started = Date.now()
  const app = await _electron.launch({ executablePath: installedElectron(), args: [...args, ...flags()], env })
  try {
    const page = await app.firstWindow()
    await page.waitForLoadState('domcontentloaded')
    return await measure(page, started)
  } finally {
    // Exits without the question about unsaved edits.
    await Promise.all([app.waitForEvent('close'), app.evaluate(({ app }) => setImmediate(() => app.exit()) && 0)])
  }
}

const timeLaunch = (args, selector) =>
  driving(args, async (page, started) => (await page.evaluate(paintedWith, selector)) - started)

const editTimes = (project) =>
  driving([ROOT, project], async (page) => {
    await page.locator(`${OVERALL} .verdict`).waitFor({ timeout: 120_000 })
    return timeEdits(page)
  })

/** The median of each measure. They take turns, so that a busy moment of the machine falls on all alike. */
async function inTurns(rounds, measures) {
  const times = measures.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const [at, measure] of measures.entries()) times[at].push(await measure())
  }
  return times.map((each) => median(each.flat()))
}

async function launchRows() {
  mkdirSync(join(folder, 'word'))
  file('word/package.json', { name: 'word', version: '1.0.0', main: 'main.cjs' })
  file('word/main.cjs', ONE_WORD)
  file('word/index.html', '<!doctype html><p>Binario</p>')
  const [usual, large] = [100, 10_000].map((count) => [ROOT, file(`${count}.binario`, placedLine(count))])
  const [wordMs, usualMs, largeMs, verdictMs, bareWordMs, bareMs] = await inTurns(LAUNCHES, [
    () => timeLaunch([join(folder, 'word')], 'p'),
    () => timeLaunch(usual, FIRST_ROW),
    () => timeLaunch(large, FIRST_ROW),
    () => timeLaunch(large, `${OVERALL} .verdict`),
    () => timeBareLaunch([join(folder, 'word')], 'p'),
    () => timeBareLaunch(usual, FIRST_ROW),
  ])
  return [
    ratioRow('Launch to rows, 100 circuits', usualMs, 'A window of one word', wordMs, 1.7),
    ratioRow('The same, without Playwright', bareMs, 'A window of one word', bareWordMs),
    ratioRow('Launch to rows, 10,000 circuits', largeMs, '100 circuits', usualMs, 2),
    ratioRow('Launch to the overall verdict, 10,000 circuits', verdictMs, 'Their rows', largeMs),
  ]
}

const OTHER_TOLERANCES = { relayOhm: 10, cableOhmPerKm: 10, receiverSeriesOhm: 30 }
const withinLimits = (project, more) => withFiveTolerances(project, ILLUSTRATIVE_EQUIPMENT, more)

async function editRows() {
  const projects = [...[10, 500, 10_000].map(placedLine), withBranches(placedLine(10)), withinLimits(placedLine(10))]
  const [smallMs, jobMs, largeMs, branchedMs, limitsMs] = await inTurns(
    EDIT_ROUNDS,
    projects.map((project) => () => editTimes(file('edited.binario', project))),
  )
  const [plainPauseMs, largestPauseMs, limitsPauseMs] = await inTurns(
    1,
    [placedLine(10), withLargest(placedLine(10)), withinLimits(withLargest(placedLine(10)), OTHER_TOLERANCES)].map(
      (project) => () => driving([ROOT, file('edited.binario', project)], longestPause),
    ),
  )
  const [trafficMs] = await inTurns(EDIT_ROUNDS, [
    () => driving([ROOT, file('edited.binario', lineWithTraffic(200))], (page) => timeTrafficEdits(page, EDITS)),
  ])
  return [
    ratioRow('Edit to verdict, among 500 circuits', jobMs, 'Among 10', smallMs),
    ratioRow('Edit to verdict, among 10,000 circuits', largeMs, 'Among 10', smallMs, 2),
    ratioRow('Edit to verdict, with three branches', branchedMs, 'A plain circuit', smallMs, 3),
    ratioRow('A train’s current to all verdicts, 200 circuits', trafficMs, 'A plain circuit', smallMs, 5),
    ratioRow('Edit to verdict, with five tolerances', limitsMs, 'A plain circuit', smallMs, 2),
    ratioRow('Longest pause, editing the largest circuit', largestPauseMs, 'A plain circuit', plainPauseMs),
    ratioRow('The same with every tolerance', limitsPauseMs, 'A plain circuit', plainPauseMs),
  ]
}

if (!installedElectron() || !hasDisplay()) {
  console.error('The window benchmark needs the Electron runtime and a display.')
  process.exit(2)
}

const only = process.argv[2]
const folder = mkdtempSync(join(tmpdir(), 'binario-bench-'))
try {
  const rows = [...(only === 'edit' ? [] : await launchRows()), ...(only === 'launch' ? [] : await editRows())]
  printTable(RATIO_HEADER, rows)
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}
