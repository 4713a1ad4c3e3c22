import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Circuit } from '../../calc/project/circuit'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { compareProjects } from './compare'
import { differences } from './differences'

const A: Circuit = { id: 'A', kind: 'line', lengthM: 1350, substationDistanceM: 800 }
const B: Circuit = { ...A, id: 'B' }
const OLD: Project = { format: 1, catenaryMm2: 440, circuits: [A, B] }
const changes = (next: Partial<Project>, old: Partial<Project> = {}) =>
  compareProjects({ ...OLD, ...old }, { ...OLD, ...next }).changed.map((change) => [
    change.kind,
    change.id,
    change.field,
    change.old,
    change.new,
  ])

describe('comparing revisions', () => {
  it('finds nothing in a new order, or in the illustrative set that saving writes', () => {
    expect(changes({ circuits: [B, A], equipment: { illustrative: { ...ILLUSTRATIVE_EQUIPMENT } } })).toEqual([])
  })

  it('lists circuits that come and go', () => {
    const comparison = compareProjects(OLD, { ...OLD, circuits: [B, { ...A, id: 'C' }] })
    expect(comparison).toMatchObject({ added: ['C'], removed: ['A'], changed: [] })
  })

  it('follows an input through its results to the verdicts, and gives a typed length once', () => {
    const found = changes({ circuits: [{ ...A, lengthM: 2001 }, B] })
    expect(found.slice(0, 4)).toEqual([
      ['verdict', null, 'verdict', 'provisional', 'fail'],
      ['verdict', 'A', 'verdict', 'provisional', 'fail'],
      ['check', 'A', 'length.max', 'pass', 'fail'],
      ['input', 'A', 'lengthM', 1350, 2001],
    ])
    const results = found.slice(4).map(([kind, id, field]) => `${kind} ${id} ${field}`)
    expect(results).toContain('result A axleCurrentA')
    expect(results).not.toContain('result A lengthM')
  })

  it('sees the project’s own data, and the results that follow from it', () => {
    expect(changes({ catenaryMm2: 320 })).toEqual(
      expect.arrayContaining([
        ['input', null, 'catenaryMm2', 440, 320],
        ['result', 'B', 'requiredBond', 'CI.500', 'CI.300'],
      ]),
    )
    const equipment = { illustrative: { ...ILLUSTRATIVE_EQUIPMENT, relayOhm: { r: 2000, x: 400 } } }
    expect(changes({ equipment })[0]).toEqual([
      'input',
      null,
      'equipment.illustrative.relayOhm',
      { r: 2000, x: 500 },
      { r: 2000, x: 400 },
    ])
  })

  it('sees branches, notes, reasons and cross bonds', () => {
    const branch = { id: '7', atM: 100, lengthM: 40, end: 'open' } as const
    const circuit = { ...A, note: 'PL', reasons: { lengthM: 'Salto' }, branches: [{ ...branch, lengthM: 45 }] }
    const found = changes(
      { circuits: [circuit], crossBonds: [{ name: 'X', at: '1+500' }] },
      { circuits: [{ ...A, branches: [branch] }], crossBonds: [{ name: 'X', at: '1+000' }] },
    )
    expect(found.filter(([kind]) => kind === 'input')).toEqual([
      ['input', null, 'crossBonds.X.at', '1+000', '1+500'],
      ['input', 'A', 'branches.7.lengthM', 40, 45],
      ['input', 'A', 'note', undefined, 'PL'],
      ['input', 'A', 'reasons.lengthM', undefined, 'Salto'],
    ])
    expect(changes({ crossBonds: [] })).toContainEqual(['input', null, 'crossBonds', undefined, []])
  })

  it('takes a renamed set for one change, and still sees a figure that changed with it', () => {
    const using = (name, set = {}) => ({
      equipment: { [name]: { ...ILLUSTRATIVE_EQUIPMENT, ...set } },
      circuits: [A, B].map((each) => ({ ...each, equipment: name })),
    })
    const renaming = ['input', null, 'equipment.Beta.name', 'Alfa', 'Beta']
    expect(changes(using('Beta'), using('Alfa'))).toEqual([renaming])
    expect(changes(using('Beta', { dropAwayV: 18 }), using('Alfa')).filter(([kind]) => kind === 'input')).toEqual([
      renaming,
      ['input', null, 'equipment.Beta.dropAwayV', 17, 18],
    ])
  })

  it('matches the rows of a list by the identity that it declares', () => {
    const [odd, even] = ['dispari', 'pari'].map((track) => ({ track, peakA: 2000 }))
    const [one, other] = ['dispari', 'pari'].map((track) => ({ track, at: '1+000' }))
    const found = changes(
      { traffic: [even, { ...odd, peakA: 2500 }], crossBonds: [other] },
      { traffic: [odd, even], crossBonds: [one, other] },
    )
    expect(found.filter(([kind]) => kind === 'input')).toEqual([
      ['input', null, 'traffic.dispari.peakA', 2000, 2500],
      ['input', null, 'crossBonds.1+000 dispari', one, undefined],
    ])
  })

  it('sees a verdict change on something that is no circuit', () => {
    const circuits = [{ ...A, lengthM: undefined, track: '1', from: '0+000', to: '1+000' }]
    const at = (point: string): Partial<Project> => ({
      circuits,
      signals: [{ id: 'S', track: '1', direction: 'rising', at: point }],
    })
    expect(changes(at('0+990'), at('0+970'))).toEqual([
      ['check', null, 'signal.occupation', 'pass', 'warn'],
      ['input', null, 'signals.S.at', '0+970', '0+990'],
    ])
  })
})

describe('differences', () => {
  it('matches the members of a list by name, else by place', () => {
    const [lodi, codogno] = [
      { name: 'Lodi', at: '1+000' },
      { name: 'Codogno', at: '2+000' },
    ]
    expect(differences([lodi, codogno], [codogno])).toEqual([{ path: ['Lodi'], old: lodi, new: undefined }])
    expect(differences([{ n: 1 }], [{ n: 2 }])).toEqual([{ path: ['1', 'n'], old: 1, new: 2 }])
  })

  it('tells "none" and an empty group from a field left out', () => {
    expect(differences({}, { substationBondAtM: null, overlap: {} }).map(({ path }) => path)).toEqual([
      ['substationBondAtM'],
      ['overlap'],
    ])
  })

  it('misses no value, in a field of any name and at any depth', () => {
    const places = fc.array(fc.tuple(fc.constantFrom('r', 'x', 'id', 'constructor', 'new'), fc.boolean()), {
      minLength: 1,
    })
    const property = fc.property(places, (path) => {
      const nest = (leaf: unknown) =>
        path.reduce((inner, [key, listed]) => {
          const group = { r: 1, x: 1, [key]: inner }
          return listed ? [group] : group
        }, leaf)
      expect(differences(nest(1), nest(1))).toEqual([])
      expect(differences(nest(1), nest(2))).toHaveLength(1)
    })
    fc.assert(property, { seed: 351 })
  })
})
