import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import { temporaryFolder } from '../temporary-folder'
import { binario, fileHolding } from './binario'

const saved = (path) => JSON.parse(readFileSync(path, 'utf8'))
const circuit = (id, from, to) => ({
  id,
  kind: 'line',
  from,
  to,
  speedKmh: 150,
  equipment: 'A',
  feedCableM: 200,
  receiverCableM: 200,
})
const project = fileHolding.bind(null, {
  format: 1,
  catenaryMm2: 320,
  substations: [{ at: '30+000' }],
  equipment: { A: { ...ILLUSTRATIVE_EQUIPMENT, source: 'Test figures', confirmed: true } },
  source: {
    name: 'elenco.csv',
    columns: [
      { title: 'CdB', field: 'id' },
      { title: 'Tipo', field: 'kind' },
      { title: 'Da', field: 'from' },
      { title: 'A', field: 'to' },
      { title: 'L', field: 'lengthM' },
      { title: 'Posa 1', field: 'feedCableM', chosen: true },
    ],
  },
  circuits: [
    { ...circuit('101', '1+000', '2+000'), note: 'Curva' },
    circuit('103', '2+000', '3+000'),
    circuit('105', '3+000', '4+000'),
  ],
})
const REVISED =
  'CdB;Tipo;Da;A;L;Posa 1\n101;L;1+000;2+000;1000;3500\n103;L;2+000;2+500;500;200\n104;L;2+500;3+000;500;200'

function update(list, ...options) {
  const out = join(temporaryFolder(), 'out.binario')
  return { out, ...binario(['update', project(), fileHolding(list, 'elenco B.csv'), '-o', out, ...options]) }
}

it('updates through the remembered columns, and says what is added, absent and changed', () => {
  const { out, status, stdout } = update(REVISED, '--json')
  const json = JSON.parse(stdout)
  expect(status).toBe(0)
  // The new circuit gives no receiver cable.
  expect(json).toMatchObject({
    added: ['104'],
    absent: ['105'],
    removed: [],
    verdict: { old: 'pass', new: 'provisional' },
  })
  expect(json.changed).toMatchObject([
    { id: '101', field: 'feedCableM', old: 200, new: 3500 },
    { id: '103', field: 'to', old: '3+000', new: '2+500' },
  ])
  expect(json.verdicts).toContainEqual(
    expect.objectContaining({ id: '104', field: 'verdict', old: null, new: 'provisional' }),
  )
  expect(saved(out).source.name).toBe('elenco B.csv')
  expect(saved(out).circuits).toEqual([
    { ...circuit('101', '1+000', '2+000'), note: 'Curva', feedCableM: 3500 },
    circuit('103', '2+000', '2+500'),
    { id: '104', kind: 'line', from: '2+500', to: '3+000', feedCableM: 200, equipment: 'A' },
    circuit('105', '3+000', '4+000'),
  ])
})

it('prints the changes, and removes absent circuits only when told to', () => {
  const { out, stdout } = update(REVISED, '--remove-absent', '--lang', 'it')
  expect(stdout).toMatch(/101 +Cavo alimentazione +200 m +3500 m.*104.*Assente dall’elenco ed eliminato: 105/s)
  expect(saved(out).circuits.map(({ id }) => id)).toEqual(['101', '103', '104'])
})

it('stops at a column that may have been renamed, until it is told what the column is', () => {
  const renamed = REVISED.replace('Posa 1', 'Posa uno')
  const refused = update(renamed)
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/Posa 1.*Posa uno \(F\).*--column/s) })
  expect(existsSync(refused.out)).toBe(false)
  const { circuits, source } = saved(update(renamed, '--column', 'F=feedCableM').out)
  expect(circuits[0].feedCableM).toBe(3500)
  expect(source.columns.at(-1)).toEqual({ title: 'Posa uno', field: 'feedCableM', chosen: true })
})

it('writes nothing from a list with a bad cell', () => {
  const { out, status, stderr } = update(REVISED.replace('3500', '35oo'))
  expect([status, existsSync(out)]).toEqual([2, false])
  expect(stderr).toContain('F2')
})

it('remembers how a list was read in the project that is made from it, but not its folder', () => {
  const out = join(temporaryFolder(), 'new.binario')
  binario(['export', fileHolding('CdB;Tipo;L\n1;L;1.350', 'elenco.csv'), '--decimal', 'comma', '-o', out])
  expect(saved(out).source).toMatchObject({ name: 'elenco.csv', decimal: 'comma' })
  const revised = fileHolding('CdB;Tipo;L\n1;L;1.450', 'elenco.csv')
  const { stdout } = binario(['update', out, revised, '-o', join(temporaryFolder(), 'b.binario'), '--json'])
  expect(JSON.parse(stdout).changed).toMatchObject([{ id: '1', field: 'lengthM', old: 1350, new: 1450 }])
})
