import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { inRoot } from '../../build/paths.js'
import { temporaryFolder } from '../temporary-folder'
import { workbook } from '../workbook'
import { binario } from './binario'

const saved = (path) => JSON.parse(readFileSync(path, 'utf8'))

it('reports on a designer’s workbook with no other flag', () => {
  const pdf = join(temporaryFolder(), 'out.pdf')
  binario(['report', inRoot('tests/fixtures/spreadsheets/line/line-rev-a.xlsx'), '-o', pdf])
  expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/)
})

it('stops at a sheet that it does not understand, and remembers the answers for the next revision', () => {
  const folder = temporaryFolder()
  const [book, first, second] = ['linea.xlsx', 'a.binario', 'b.binario'].map((name) => join(folder, name))
  const sheets = {
    CdB: 'CdB;Tipo;Da;A\n11;S;1+000;1+200',
    Scambi: 'Scambio;CdB;Punta;Lunghezza\n1;11;1+080;40',
    Boe: 'Boa;Km\nB1;1+000',
  }
  writeFileSync(book, workbook({ ...sheets, TE: 'Nome;Km\nAlfa;3+000\nBeta;23+000' }))
  expect(binario(['check', book])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Boe=none.*TE=none.*--branch-end/s),
  })
  binario(['export', book, '--list', 'Boe=none', '--list', 'TE=substations', '--branch-end', 'bond', '-o', first])
  expect(saved(first).circuits[0].branches).toEqual([{ id: '1', atM: 80, lengthM: 40, end: 'bond' }])

  writeFileSync(book, workbook({ ...sheets, TE: 'Nome;Cippo\nAlfa;4+000' }))
  expect(binario(['update', first, book, '-o', second]).status).toBe(2)
  const { stdout } = binario(['update', first, book, '--column', 'TE!B=at', '--remove-absent', '--json', '-o', second])
  expect(JSON.parse(stdout).absentRows).toEqual([{ list: 'substations', name: 'Beta' }])
  expect(saved(second).substations).toEqual([{ name: 'Alfa', at: '4+000' }])
})
