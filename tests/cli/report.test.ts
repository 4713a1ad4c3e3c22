import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { inRoot } from '../../build/paths.js'
import { describePdf, pagesOf } from '../report/pdf'
import { temporaryFolder } from '../temporary-folder'
import { binario } from './binario'

const workbook = (letter) => inRoot(`tests/fixtures/spreadsheets/line/line-rev-${letter}.xlsx`)

describePdf('an issue on the command line', () => {
  it('is recorded only where --issue says, and the next report opens with the work on site', () => {
    const [pdf, first, second] = ['out.pdf', 'a.binario', 'b.binario'].map((name) => join(temporaryFolder(), name))
    binario(['report', workbook('a'), '-o', pdf, '--issue', first])
    binario(['update', first, workbook('b'), '-o', second])
    const before = readFileSync(second)
    binario(['report', second, '-o', pdf, '--lang', 'en'])
    expect(readFileSync(second)).toEqual(before)
    const pages = pagesOf(readFileSync(pdf), '-raw')
    expect(pages[1]).toMatch(/What has changed.*Bonds to replace.*Joints to move 207 – 209/)
    expect(pages[3]).toMatch(/207 – 209 49\+400 49\+550.*SSE Lago — 54\+500/)
  })

  it('is refused for a selection, and for a file that is no project', () => {
    const [pdf, project] = ['out.pdf', 'a.binario'].map((name) => join(temporaryFolder(), name))
    for (const flags of [
      ['--issue', project, '--circuit', '101'],
      ['--issue', `${project}.xlsx`],
    ]) {
      expect(binario(['report', workbook('a'), '-o', pdf, ...flags]).status).toBe(2)
    }
    expect([existsSync(pdf), existsSync(project)]).toEqual([false, false])
  })
})

it('prints like findings once in the terminal, and notes that repeat a figure only with --notes', () => {
  const { stdout } = binario(['check', workbook('a'), '--lang', 'en'])
  expect(stdout.match(/^WARNING.*/gm)).toHaveLength(2)
  expect(stdout).toContain('circuit Alfa 13, Alfa 21, Alfa 14, Alfa 22, Beta 13, Beta 21, Beta 14, Beta 22  ')
  expect(stdout).toContain('the use of CI.500')
  expect(stdout).not.toContain('Main run')
  expect(binario(['check', workbook('a'), '--lang', 'en', '--notes']).stdout).toContain('Main run 200 m')
})
