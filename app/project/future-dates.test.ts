import { describe, expect, it } from 'vitest'
import { verify } from '../../calc/verify'
import { openDocument } from '../open'
import { projectFrom } from './read'

const CIRCUIT = { id: '101', kind: 'line', lengthM: 1000 }
const FAILED = { circuit: '101', date: '2024-07-14', supplyV: 150, limitShuntOhm: 0.1 }
const TO_COME = { date: '2999-07-14', supplyV: 150, limitShuntOhm: 0.5 }

const faultsOf = (more: object) => projectFrom({ format: 1, circuits: [CIRCUIT], ...more }).faults
const fault = (field: string) => ({ cause: 'visit.impossibleDate', at: { subject: '101', field } })

describe('a reading dated in the future', () => {
  it('is a fault of a file in which it would outrank another visit', () => {
    expect(faultsOf({ visits: [FAILED, { circuit: '101', ...TO_COME }] })).toMatchObject([fault('visits')])
    const circuits = [{ ...CIRCUIT, measured: TO_COME }]
    expect(faultsOf({ circuits, visits: [FAILED] })).toMatchObject([fault('measured.date')])
  })

  it('clears no failure in the project that is read, which keeps it as text', () => {
    const opened = (more: object) => projectFrom({ format: 1, circuits: [CIRCUIT], ...more }).project
    const listed = opened({ visits: [FAILED, { circuit: '101', ...TO_COME, note: 'ripetuta' }] })
    expect(listed.visits![1]).toEqual({
      circuit: '101',
      supplyV: 150,
      limitShuntOhm: 0.5,
      note: '2999-07-14? ripetuta',
    })
    expect(verify(listed).verdict).toBe('fail')
    const own = opened({ circuits: [{ ...CIRCUIT, measured: TO_COME }], visits: [FAILED] })
    expect(own.circuits[0]!.unread).toEqual({ 'measured.date': '2999-07-14' })
    expect(['fail', 'incomplete']).toContain(verify(own).verdict)
  })

  it('is let be in a file where it decides nothing', () => {
    expect(faultsOf({ circuits: [{ ...CIRCUIT, measured: TO_COME }] })).toEqual([])
  })

  it('is refused in a list of circuits, at its cell', async () => {
    const list = 'C.d.b.;Tipo;Lunghezza;Data delle misure;Shunt limite misurato\n101;linea;1000;14/07/2999;0,5\n'
    await expect(openDocument(new TextEncoder().encode(list), { name: 'elenco.csv' })).rejects.toMatchObject({
      problems: [{ cause: 'visit.impossibleDate', at: { row: 2, column: 'D' } }],
    })
  })
})
