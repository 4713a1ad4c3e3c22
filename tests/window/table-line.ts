import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { Project } from '../../calc/project/project'
import { titled, type WindowSession } from './harness'

/** Two short tracks and a station circuit, for the table's tests. Only 105 fails: it is 2100 m long. */
export const LINE: Project = {
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '9+000' }],
  signals: [{ id: 'S1', track: 'pari', at: '9+970', direction: 'rising', overlap: { circuit: '102' } }],
  circuits: [
    { id: '101', kind: 'line', track: 'dispari', from: '10+000', to: '11+350' },
    { id: '103', kind: 'line', track: 'dispari', from: '11+350', to: '12+550' },
    { id: '105', kind: 'line', track: 'dispari', from: '12+550', to: '14+650' },
    { id: '102', kind: 'line', track: 'pari', from: '10+000', to: '11+000' },
    { id: '104', kind: 'line', track: 'pari', from: '11+000', to: '12+300' },
    { id: '12', kind: 'station', station: 'Forlì', lengthM: 80, speedKmh: 160, substationDistanceM: 800 },
  ],
}

export const IDS = LINE.circuits.map(({ id }) => id)

export async function press({ page }: Pick<WindowSession, 'page'>, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key)
}

/** Saves, and gives what the file then holds. */
export async function saved(win: WindowSession): Promise<Project> {
  await win.savingFile(basename(win.file!), () => win.menu('file.saveAs'))
  await titled(win.page, win.file!)
  return JSON.parse(readFileSync(win.file!, 'utf8'))
}

/** Undoes every edit and dismisses every notice, so that the next test finds the line as it was opened. */
export async function startAgain({ page }: Pick<WindowSession, 'page'>): Promise<void> {
  await page.keyboard.press('Escape')
  const undo = page.getByRole('button', { name: /^Undo/ })
  while (await undo.isEnabled()) await undo.click()
  for (const button of await page.getByRole('button', { name: 'Dismiss' }).elementHandles()) {
    await button.dispatchEvent('click')
  }
}
