// npm run screenshots: takes the guides' pictures from the real window, and writes the sample report.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runnerImport } from 'vite'
import { inRoot } from './paths.js'
import { buildTargets } from './targets.js'

/** @typedef {import('playwright-core').Page} Page */
/** @typedef {import('../app/messages/translator').Translator} Translator */

const load = async (/** @type {string} */ path) => (await runnerImport(inRoot(path))).module
const { openWindow } = await load('tests/window/harness/electron.ts')
const { default: startDisplay } = await load('tests/window/harness/display.ts')
const { onPath } = await load('tests/window/harness/programs.ts')
const { circuitTable } = await load('tests/window/circuit-table.ts')
const { translator } = await load('app/messages/translator.ts')

const EXAMPLE = inRoot('assets/examples/lodi-piacenza.binario')
const ENGLISH_TITLE = 'Lodi – Piacenza (example: invented joints, substations, cables, traffic and feeder)'

/** @type {Record<string, {  stage(page: Page, say: Translator): Promise<import('playwright-core').Locator | Page> }>} */
const SCENES = {
  workbench: {
    async stage(page, say) {
      await circuitTable(page).type('107', 'feedTapV', '24')
      await circuitTable(page).type('107', 'receiverRatio', '12')
      await page
        .getByRole('button', { name: say.t('remedy.apply') })
        .first()
        .waitFor()
      for (let step = 0; step < 2; step++) await page.getByRole('button', { name: say.t('diagram.zoomIn') }).click()
      return page
    },
  },
  equipment: {
    async stage(page, say) {
      await page.getByRole('button', { name: say.t('equipment.page'), exact: true }).click()
      await page.getByRole('button', { name: say.t('equipment.enterOwn') }).click()
      await page
        .getByRole('dialog')
        .getByRole('button', { name: say.t('equipment.create') })
        .click()
      await page.getByRole('button', { name: say.t('equipment.confirm') }).waitFor()
      return page
    },
  },
  traction: {
    async stage(page, say) {
      await page.getByRole('button', { name: say.t('field.tractionA'), exact: true }).click()
      await page.getByText(say.t('power.worst')).first().waitFor()
      return page
    },
  },
  field: {
    async stage(page, say) {
      await circuitTable(page).select('107')
      await page.getByRole('tab', { name: say.t('fieldWork.measurements.tab') }).click()
      const panel = page.getByRole('tabpanel')
      for (const [field, text] of Object.entries({ supplyV: '150', relayV: '42' })) {
        await panel.getByRole('textbox', { name: say.lookUp(`field.${field}`) }).fill(text)
        await page.keyboard.press('Tab')
      }
      await panel.getByRole('button', { name: say.t('fieldWork.measurements.recordTaps') }).click()
      return page.locator('[data-pane]', { has: panel })
    },
  },
}

/** @param {'it' | 'en'} language */
async function takePictures(language) {
  const example = JSON.parse(readFileSync(EXAMPLE, 'utf8'))
  const project = language === 'en' ? { ...example, title: ENGLISH_TITLE } : example
  for (const [name, scene] of Object.entries(SCENES)) {
    const win = await openWindow({ language, project })
    try {
      const subject = await scene.stage(win.page, translator(language))
      await win.page.mouse.move(0, 0)
      await win.page.getByRole('progressbar').waitFor({ state: 'hidden' })
      await subject.screenshot({ path: inRoot('docs/images', `${name}-${language}.png`), animations: 'disabled' })
      console.log(`docs/images/${name}-${language}.png`)
    } finally {
      await win.close()
    }
  }
}

await buildTargets(['page', 'main', 'cli'], { onlyStale: true })
mkdirSync(inRoot('docs/images'), { recursive: true })
const stopDisplay = await startDisplay()
try {
  await takePictures('en')
  await takePictures('it')
} finally {
  stopDisplay?.()
}

/**
 * The station example's plan as a picture, through poppler.
 * @param {'it' | 'en'} language
 */
function drawPlan(language) {
  const folder = mkdtempSync(join(tmpdir(), 'binario-'))
  const [pdf, picture] = [join(folder, 'plan.pdf'), `docs/images/plan-${language}`]
  try {
    const plan = ['export', 'assets/examples/station.binario', '--lang', language, '-o', pdf]
    execFileSync(process.execPath, ['dist/cli/binario.cjs', ...plan], { cwd: inRoot() })
    execFileSync('pdftoppm', ['-png', '-singlefile', '-r', '120', pdf, picture], { cwd: inRoot() })
    console.log(`${picture}.png`)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
drawPlan('en')
drawPlan('it')

// With ImageMagick, the pictures shrink to a third.
const pictures = readdirSync(inRoot('docs/images')).map((name) => inRoot('docs/images', name))
if (onPath('mogrify')) execFileSync('mogrify', ['-strip', '+dither', '-colors', '255', ...pictures])

const report = ['report', 'assets/examples/lodi-piacenza.binario', '--lang', 'it', '-o', 'docs/sample-report.pdf']
execFileSync(process.execPath, ['dist/cli/binario.cjs', ...report], { cwd: inRoot(), stdio: 'inherit' })
