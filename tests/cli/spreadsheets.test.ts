import { join } from 'node:path'
import { expect, it } from 'vitest'
import { temporaryFolder } from '../temporary-folder'
import { binario, inRepository } from './binario'

const fixture = (path: string) => inRepository(`tests/fixtures/spreadsheets/${path}`)

it.each(['clean.csv', 'libreoffice-italian.xlsx', 'libreoffice-italian.xls', 'libreoffice-italian.ods'])(
  'checks %s',
  (name) => {
    const { status, stdout } = binario(['check', fixture(`same/${name}`), '--json'])
    const circuits: { id: string; lengthM: number }[] = JSON.parse(stdout).circuits
    expect(circuits.map(({ id, lengthM }) => `${id} ${lengthM}`)).toEqual(['007 1350', '102 2000.5', '11 100', '12 60'])
    expect(status).toBe(1)
  },
)

it('names the cell of an ambiguous number, and the option that settles it', () => {
  const file = fixture('ambiguous/thousands-or-decimal.csv')
  expect(binario(['check', file])).toMatchObject({ status: 2, stderr: expect.stringMatching(/C2.*--decimal comma/) })
  expect(JSON.parse(binario(['check', file, '--json', '--decimal', 'comma']).stdout).circuits[0].lengthM).toBe(1350)
})

it.each(['xlsx', 'csv'])('gives the same result for a project and its export as %s', (format) => {
  const project = inRepository('assets/examples/coded-block.binario')
  const exported = join(temporaryFolder(), `line.${format}`)
  binario(['export', project, '-o', exported, '--lang', 'it'])
  expect(JSON.parse(binario(['check', exported, '--json']).stdout)).toEqual(
    JSON.parse(binario(['check', project, '--json']).stdout),
  )
})
