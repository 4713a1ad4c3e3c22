import { describe, expect, it } from 'vitest'
import type { Circuit } from '../../../../calc/project/circuit'
import type { Project } from '../../../../calc/project/project'
import { settleIds } from './ids'

describe('renaming', () => {
  const wanting = (id: string, wanted?: string): Circuit =>
    wanted === undefined ? { id, kind: 'line' } : { id, kind: 'line', unread: { id: wanted } }
  const project = (...circuits: Circuit[]): Project => ({
    format: 1,
    circuits,
    signals: [{ id: 'S1', overlap: { circuit: 'A', releaseAt: '1+000' } }, { id: 'S2' }],
    crossingGroups: [{ id: 'G', crossings: [{ id: 'PL1', releaseCircuit: 'B' }] }],
  })
  const references = ({ signals, crossingGroups }: Project) => [
    signals![0]!.overlap!.circuit,
    crossingGroups![0]!.crossings[0]!.releaseCircuit,
  ]

  it('takes references along, and leaves the rest as the same objects', () => {
    const before = project(wanting('A', 'Z'), wanting('B'))
    const after = settleIds(before)
    expect(after.circuits).toEqual([wanting('Z'), wanting('B')])
    expect(after.signals![0]!.overlap).toEqual({ circuit: 'Z', releaseAt: '1+000' })
    expect(after.circuits[1]).toBe(before.circuits[1])
    expect(after.crossingGroups).toBe(before.crossingGroups)
  })

  it('lets two circuits swap ids', () => {
    const after = settleIds(project(wanting('A', 'B'), wanting('B', 'A')))
    expect(after.circuits).toEqual([wanting('B'), wanting('A')])
    expect(references(after)).toEqual(['B', 'A'])
  })

  it.each(['B', ''])('keeps "%s" waiting, with the references where they were', (wanted) => {
    const before = project(wanting('A', wanted), wanting('B'))
    expect(settleIds(before)).toBe(before)
  })

  it('gives a spare id to a waiting circuit whose own has gone to another', () => {
    const after = settleIds(project(wanting('A', ''), wanting('B', 'A')))
    expect(after.circuits).toEqual([wanting('A-2', ''), wanting('A')])
    expect(references(after)).toEqual(['A-2', 'A'])
  })
})

it('renames a circuit in the branch that leads to it', () => {
  const circuits = [
    { id: '11', kind: 'station', branches: [{ id: '1', leadsTo: '12' }] },
    { id: '12', kind: 'station', unread: { id: '22' } },
  ]
  expect(settleIds({ format: 1, circuits }).circuits[0].branches).toEqual([{ id: '1', leadsTo: '22' }])
})
