import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { circuitTable } from './circuit-table'
import {
  chromiumPath,
  describeWith,
  onPath,
  openInBrowser,
  openWindow,
  titled,
  windowNeeds,
  type Session,
} from './harness'

const FRONT_ENDS = [
  { name: 'the Electron window', needs: windowNeeds(), open: openWindow },
  { name: 'the HTML file', needs: { Chromium: chromiumPath() }, open: openInBrowser },
]

for (const { name, needs, open } of FRONT_ENDS) {
  describeWith({ ...needs, pdftotext: onPath('pdftotext') }, `from a line to its report, in ${name}`, () => {
    let session: Session
    let pdf: string
    const table = () => circuitTable(session.page)
    const press = (keys: string) => () => session.page.keyboard.press(keys)
    const overall = (word: string) =>
      session.page.getByRole('group', { name: 'Overall verdict' }).getByText(word, { exact: true }).waitFor()

    async function closeProject(): Promise<void> {
      await session.page.getByRole('menuitem', { name: 'File' }).click()
      await session.page.getByRole('menuitem', { name: 'Close project' }).click()
      await expect.poll(() => session.page.title()).toBe('Binario')
    }

    async function expectTheLongCircuit(): Promise<void> {
      await overall('Fail')
      await table().select('LO 21')
      await expect.poll(() => table().text('LO 21', 'lengthM')).toBe('901')
      await expect.poll(() => table().verdict('LO 21')).toBe('Fail')
    }

    beforeAll(async () => {
      session = await open({ file: 'assets/examples/lodi-piacenza.binario' })
    })
    afterAll(() => session?.close())

    it('verifies the example', async () => {
      await overall('Provisional')
      await expect.poll(() => table().verdict('LO 21')).toBe('Provisional')
    })

    it('fails a station circuit that is made a metre longer than 900 m', async () => {
      await table().type('LO 21', 'to', '182+209')
      await expectTheLongCircuit()
    })

    it('saves the edit, and opens it again', async () => {
      const saved = await session.savingFile('edited.binario', press('Control+Shift+s'))
      const { circuits } = JSON.parse(readFileSync(saved, 'utf8'))
      expect(circuits).toContainEqual(expect.objectContaining({ id: 'LO 21', to: '182+209' }))
      await expect.poll(() => session.page.title()).not.toContain('•')
      await closeProject()
      await session.choosingFile(saved, press('Control+o'))
      await titled(session.page, saved)
      await expectTheLongCircuit()
    })

    it('exports a PDF that states the failure', async () => {
      await press('Control+p')()
      const dialog = session.page.getByRole('dialog')
      pdf = await session.savingFile('report.pdf', () => dialog.getByRole('button', { name: 'Export…' }).click())
      await dialog.waitFor({ state: 'hidden' })
      const text = execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' })
      expect(text).toContain('Lodi – Piacenza')
      expect(text).toMatch(/LO 21.*901.*900/)
      expect(text).toContain('CT 1982 II-7-03')
    })

    it('holds what the report stated as unsaved work, which Save keeps', async () => {
      await expect.poll(() => session.page.title()).toContain('•')
      const saved = await session.savingFile('issued.binario', press('Control+Shift+s'))
      expect(JSON.parse(readFileSync(saved, 'utf8')).issues).toHaveLength(1)
      await expect.poll(() => session.page.title()).not.toContain('•')
      await closeProject()
    })

    it('gives the project back from the PDF, as unsaved work that Save puts elsewhere', async () => {
      const report = readFileSync(pdf)
      await session.choosingFile(pdf, press('Control+o'))
      await expect.poll(() => session.page.title()).toBe('• report.binario – Binario')
      await expectTheLongCircuit()
      const saved = await session.savingFile('report.binario', press('Control+s'))
      expect(JSON.parse(readFileSync(saved, 'utf8')).title).toContain('Lodi – Piacenza')
      expect(readFileSync(pdf).equals(report)).toBe(true)
      expect(session.errors).toEqual([])
    })
  })
}
