import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { read, utils, write } from '@e965/xlsx'
import { describe, expect, it } from 'vitest'
import { describePdf, pagesOf } from '../report/pdf'
import { temporaryFolder } from '../temporary-folder'
import { binario, fileHolding } from './binario'

const fixture = (name: string) => fileURLToPath(new URL(`../fixtures/visits/${name}`, import.meta.url))
const LINE = fixture('line.binario')
const projectIn = (file: string) => JSON.parse(readFileSync(file, 'utf8'))

function updated(project: string, sheet: string): string {
  const file = join(temporaryFolder(), 'updated.binario')
  expect(binario(['update', project, sheet, '-o', file])).toMatchObject({ status: 0 })
  return file
}

function unmet(file: string): string[] {
  const { checks } = JSON.parse(binario(['check', file, '--json']).stdout)
  return checks
    .filter(({ status }) => status !== 'pass')
    .map(({ subject, rule, status }) => `${subject} ${rule} ${status}`)
}

describe('sheets of readings', () => {
  it('add visits, keep the dry day’s failure, and change nothing else', () => {
    const dry = updated(LINE, fixture('dry.xlsx'))
    const wet = updated(dry, fixture('wet.xlsx'))
    expect([unmet(dry), unmet(wet)]).toEqual([['103 measured.shunt fail'], ['103 measured.shunt fail']])
    const { visits, ...design } = projectIn(wet)
    expect(design).toEqual(projectIn(LINE))
    expect(visits).toHaveLength(4)
    expect(visits[1]).toMatchObject({ circuit: '103', date: '2026-07-14', weather: 'asciutto', limitShuntOhm: 0.21 })
    expect(projectIn(updated(LINE, fixture('both.xlsx'))).visits).toEqual(visits)
    expect(projectIn(updated(wet, fixture('both.xlsx'))).visits).toEqual(visits)
  })

  it.each([
    ['999;14/07/2024', /A2.*999/],
    ['101;', /B2/],
    ['101;31/02/2024', /B2.*31\/02\/2024/],
    ['101;01/01/2999', /B2.*2999/],
  ])('refuse the row %s at its cell, and write nothing', (row, message) => {
    const [sheet, output] = ['bad.csv', 'out.binario'].map((name) => join(temporaryFolder(), name))
    writeFileSync(sheet!, `C.d.B.;Data misura;V alim. [V]\n${row};150\n`)
    const refused = binario(['update', LINE, sheet!, '-o', output!])
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(message) })
    expect(existsSync(output!)).toBe(false)
  })
})

it.each(['xlsx', 'csv'])('readings go out of date when the design is edited in an exported %s', (extension) => {
  const project = projectIn(LINE)
  const readings = { supplyV: 150, relayV: 48, limitShuntOhm: 0.41 }
  project.circuits[0].measured = readings
  project.visits = [{ circuit: '103', date: '2024-07-14', ...readings }]
  const file = join(temporaryFolder(), `line.${extension}`)
  binario(['export', fileHolding(project), '-o', file])
  expect(unmet(file)).toEqual([])
  if (extension === 'csv') writeFileSync(file, readFileSync(file, 'utf8').replaceAll('11+400', '11+380'))
  else {
    const book = read(readFileSync(file))
    for (const cell of Object.values(book.Sheets[book.SheetNames[0]!]!)) if (cell.v === '11+400') cell.v = '11+380'
    writeFileSync(file, write(book, { type: 'buffer', bookType: 'xlsx' }))
  }
  expect(unmet(file)).toEqual(['101 visit.current warn', '103 visit.current warn'])
})

it('a plan that merges two circuits keeps the failing supply of one, until the new circuit is measured', () => {
  const visits = [
    { circuit: '101', date: '2024-01-10', supplyV: 120 },
    { circuit: '103', date: '2024-02-10', supplyV: 150 },
  ]
  const [planned, sheet] = ['planned.binario', 'again.csv'].map((name) => join(temporaryFolder(), name)) as [
    string,
    string,
  ]
  const stretch = ['--from', '10+000', '--to', '14+500', '--track', 'dispari', '--kind', 'line']
  binario(['plan', '--project', fileHolding({ ...projectIn(LINE), visits }), ...stretch, '-o', planned])
  expect(projectIn(planned).visits.map(({ circuit }) => circuit)).toEqual(['1', '1'])
  expect(unmet(planned)).toEqual(['1 supply.quality fail'])
  writeFileSync(sheet, 'C.d.B.;Data misura;V alim. [V]\n1;20/03/2024;150\n')
  expect(unmet(updated(planned, sheet))).toEqual([])
})

describe.each(['it', 'en'])('the crew’s workbook, in %s', (language) => {
  it('says what to read, and comes back as visits to the design that it was issued for', () => {
    const file = join(temporaryFolder(), 'crew.xlsx')
    binario(['adjustment-sheets', LINE, '-o', file, '--lang', language])
    const book = read(readFileSync(file))
    const sheet = book.Sheets[book.SheetNames[0]!]!
    const [titles, first] = utils.sheet_to_json<string[]>(sheet, { header: 1 })
    const column = (title: RegExp) => titles!.findIndex((each) => title.test(each))
    expect(first![column(/(d’asse|Axle).*(bagnato|wet)/)]).toBe(3)
    expect(first![column(/, km/)]).toBe('10+000')

    const filled = [
      [/^Dat[ae]$/, '2024-07-14'],
      [/^(Alimentazione|Supply) \(V/, 150],
      [/^(Shunt limite|Limit shunt) \(/, 0.21],
    ] as const
    for (const [title, value] of filled) utils.sheet_add_aoa(sheet, [[value]], { origin: { r: 2, c: column(title) } })
    writeFileSync(file, write(book, { type: 'buffer', bookType: 'xlsx' }))
    const measured = updated(LINE, file)
    expect(projectIn(measured).visits).toHaveLength(1)
    expect(unmet(measured)).toEqual(['103 measured.shunt fail'])

    const revised = projectIn(LINE)
    revised.circuits[1].feedTapV = 13
    expect(unmet(updated(fileHolding(revised), file))).toContain('103 measured.shunt incomplete')
  })
})

describePdf('visits in the report', () => {
  function text(project: string, ...flags: string[]): string {
    const file = join(temporaryFolder(), 'out.pdf')
    binario(['report', project, '-o', file, ...flags])
    return pagesOf(readFileSync(file)).join(' ')
  }

  it('are side by side, and set against the model', () => {
    const both = text(updated(LINE, fixture('both.xlsx')), '--only', 'field-readings')
    expect(both).toMatch(
      /Circuit 103 failed.*asciutto pioggia.*Limit shunt \(Ω\) ✖ 0\.21 —.*The model against the track.*Median/,
    )
  })

  it('are not missed at the design stage, whose sheets name the feed end and what to read', () => {
    const report = text(LINE, '--include', 'adjustment-sheets')
    expect(report.match(/Design stage/g)).toHaveLength(1)
    expect(report).not.toMatch(/missing: Measured/i)
    expect(report).toMatch(/Feed end: km 10\+000.*Axle current \(A\): read at least( 3\.\d\d){5} 3\.00/)
  })
})
