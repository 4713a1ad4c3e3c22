import { describe, expect, it } from 'vitest'
import { verdictFile } from '../../tests/cases/verdict-files'
import type { Circuit } from '../project/circuit'
import { ILLUSTRATIVE_EQUIPMENT } from '../project/equipment'
import type { Project } from '../project/project'
import { billOfMaterials } from './materials'

const cables = { feedCableM: 100.1, receiverCableM: 50 }
const circuit = (id: string, from: string, to: string, more: Partial<Circuit> = {}): Circuit => ({
  ...{ id, kind: 'line', track: 'dispari', from, to },
  ...cables,
  ...more,
})
const bill = (circuits: Circuit[], more: Partial<Project> = {}) =>
  billOfMaterials({ format: 1, catenaryMm2: 440, substations: [{ at: '0+500' }], circuits, ...more })

describe('the bill of materials', () => {
  const circuits = [
    circuit('1', '0+000', '2+000'),
    circuit('2', '2+400', '2+000', { kind: 'station', station: 'Lodi', track: 'Dispari ' }),
    circuit('3', '6+000', '7+000'),
    circuit('4', '6+000', '7+000', { track: 'pari', bond: 'CI.180' }),
  ]

  it('counts a shared joint once, and a joint on each track', () => {
    expect(bill(circuits).total).toEqual({
      circuits: 4,
      'CI.180': 2,
      'CI.300': 2,
      'CI.500': 4,
      bondsOfUnknownType: 0,
      substationBonds: 1,
      joints: 7,
      railBraids: 32,
      centreBraids: 14,
      suppressors: 8,
      feedCableM: 400.4,
      receiverCableM: 200,
    })
    expect(bill(circuits).omissions).toEqual([])
  })

  it('gives the joint at a station’s border to the station', () => {
    const { byStation, byTrack, byTrackAndStation } = bill(circuits)
    expect(byStation).toMatchObject([
      { station: null, quantities: { joints: 5 } },
      { station: 'Lodi', quantities: { joints: 2, 'CI.500': 2 } },
    ])
    expect(byTrack).toMatchObject([
      { track: 'dispari', quantities: { joints: 5 } },
      { track: 'pari', quantities: { joints: 2 } },
    ])
    expect(byTrackAndStation.map(({ quantities }) => quantities.joints)).toEqual([3, 2, 2])
  })

  it('says what it could not count', () => {
    const { total, omissions } = bill([
      { id: 'bare', kind: 'line', lengthM: 500 },
      { id: 'at SSE', kind: 'line', lengthM: 500, substationDistanceM: 0, ...cables },
      circuit('unread', '0+000', '1+000', { unread: { bond: 'CI.?' } }),
    ])
    expect(total).toMatchObject({ circuits: 2, bondsOfUnknownType: 2, 'CI.500': 2, joints: 0, feedCableM: 100.1 })
    expect(omissions).toEqual([
      { cause: 'faultyInput', circuits: ['unread'] },
      { cause: 'bondType', circuits: ['bare'] },
      { cause: 'position', circuits: ['bare', 'at SSE'] },
      { cause: 'substationBond', circuits: ['at SSE'] },
      { cause: 'feedCable', circuits: ['bare'] },
      { cause: 'receiverCable', circuits: ['bare'] },
    ])
  })

  it('takes circuits without a track as one track, unless they cannot be', () => {
    const unnamed = [circuit('1', '1+000', '2+000', { track: '' }), circuit('2', '2+000', '3+000', { track: '' })]
    expect(bill(unnamed).total.joints).toBe(3)
    const parallel = bill([...unnamed, circuit('3', '1+000', '2+000', { track: '' })])
    expect(parallel.total.joints).toBe(0)
    expect(parallel.omissions).toEqual([{ cause: 'track', circuits: ['1', '2', '3'] }])
    expect(bill([...unnamed, circuit('3', '3+000', '4+000')]).omissions[0]!.circuits).toEqual(['1', '2'])
  })

  it('counts no bond or braid for equipment that has none, and says so', () => {
    const equipment = { bare: { ...ILLUSTRATIVE_EQUIPMENT, bondOhm: null } }
    const { total, omissions } = bill([circuit('1', '1+000', '2+000', { equipment: 'bare' })], { equipment })
    expect(total).toMatchObject({ 'CI.500': 0, railBraids: 0, centreBraids: 0, joints: 2 })
    expect(omissions).toEqual([{ cause: 'equipmentWithoutBonds', circuits: ['1'] }])
  })

  it('counts the joint of each branch, its bond, and what a further receiver needs', () => {
    const branches = [
      { id: '1', atM: 100, lengthM: 40, end: 'open' },
      { id: '2', atM: 200, lengthM: 40, end: 'bond' },
      { id: '3', on: '2', atM: 20, lengthM: 60, end: 'receiver', receiverCableM: 70 },
    ] as const
    const station = circuit('1', '9+000', '9+300', { branches: [...branches], points: 3 })
    expect(bill([station])).toMatchObject({
      total: { 'CI.300': 4, joints: 5, railBraids: 16, centreBraids: 8, suppressors: 3, receiverCableM: 120 },
      omissions: [],
    })
    const unknown = { ...station, points: 4, branches: [{ ...branches[1], end: 'receiver' as const }] }
    expect(bill([unknown]).omissions.map(({ cause }) => cause)).toEqual(['receiverCable', 'points'])
  })

  it('lists the bond that is selected for the unbalance, not the lighter one that the site alone requires', () => {
    expect(billOfMaterials(verdictFile('selected-bond-too-light')).total).toMatchObject({ 'CI.180': 0, 'CI.300': 2 })
  })

  it('says when a typed distance that the substations contradict decides the type of bond', () => {
    const far = circuit('1', '1+000', '2+000', { substationDistanceM: 6000 })
    expect(bill([far]).omissions).toEqual([{ cause: 'bondInQuestion', circuits: ['1'] }])
    expect(bill([{ ...far, reasons: { substationDistanceM: 'Altra linea' } }]).omissions).toEqual([])
    expect(bill([{ ...far, substationDistanceM: 3000 }]).omissions).toEqual([])
  })

  it('keeps apart the relay rooms of two stations that share a name', () => {
    const inRoom = (id: string, from: string, to: string, station: string) =>
      circuit(id, from, to, { kind: 'station', station, feedCabinet: 'Cabina', receiverCabinet: 'cabina' })
    const { cabinets } = bill([inRoom('1', '1+000', '1+300', 'Alfa'), inRoom('2', '9+000', '9+300', 'Beta')])
    expect(cabinets.map(({ id, items }) => [id, ...items.map((item) => item.circuit)])).toEqual([
      ['Cabina (Alfa)', '1', '1'],
      ['Cabina (Beta)', '2', '2'],
    ])
  })

  it('protects both ends of an overlay', () => {
    expect(bill([], { overlays: [{ id: 'AF1', track: 'pari' }] }).byTrack).toMatchObject([
      { track: 'pari', quantities: { suppressors: 2, circuits: 0 } },
    ])
  })
})

describe('the bill as an order', () => {
  const equipment = { A: ILLUSTRATIVE_EQUIPMENT }
  const branches = [{ id: '7', atM: 100, lengthM: 40, end: 'receiver', receiverCableM: 70, receiverRatio: 9 }] as const
  const taps = { feedTapV: 12, receiverRatio: 10 }
  const circuits = [
    circuit('1', '1+000', '2+000', { cableMm2: 4, feedCabinet: 'G1', receiverCabinet: 'g2 ', ...taps }),
    circuit('2', '2+000', '4+100', { cableMm2: 2.5, feedCabinet: 'G2', equipment: 'A', ...taps }),
    circuit('3', '4+100', '4+400', { cableMm2: 4, receiverCabinet: 'Sala relè', branches: [...branches], ...taps }),
    circuit('4', '4+400', '5+000', { lengthM: 700 }),
  ]
  const cabinets = [
    { id: 'G1', at: '1+000' },
    { id: 'G2', at: '2+000' },
  ]
  const feederRuns = [{ id: 'D', from: '5+000', to: '1+000', sectionMm2: 25, phases: 1 }, { id: 'E' }]
  const found = bill(circuits, { equipment, cabinets, feederRuns })

  it('gives cables by section, and feeds, receivers and relays by set', () => {
    expect(found.cables).toEqual([
      { sectionMm2: 2.5, feedCableM: 100.1, receiverCableM: 50 },
      { sectionMm2: 4, feedCableM: 200.2, receiverCableM: 170 },
      { sectionMm2: null, ohmPerKm: 24, feedCableM: 100.1, receiverCableM: 50 },
    ])
    expect(found.byEquipment).toEqual([
      { equipment: 'illustrative', feeds: 3, receivers: 4, relays: 4 },
      { equipment: 'A', feeds: 1, receivers: 1, relays: 1 },
    ])
  })

  it('measures a run of the feeder along the track, across a break in the kilometres', () => {
    expect(found.feederRuns).toMatchObject([
      { id: 'D', lengthM: 4100, sectionMm2: 25 },
      { id: 'E', lengthM: null },
    ])
  })

  it('says what stands in each cabinet, on which taps, and what has no cabinet', () => {
    const contents = found.cabinets.map(({ id, items }) => [
      id,
      ...items.map((each) => `${each.circuit} ${each.role} ${each.tap}`),
    ])
    expect(contents).toEqual([
      ['G1', '1 feed 12'],
      ['G2', '1 receiver 10', '2 feed 12'],
      ['Sala relè', '3 receiver 10', '3 receiver 9'],
    ])
    expect(found.cabinets[1]!.items[1]!.verdict).toBe('fail')
    expect(found.omissions).toContainEqual({ cause: 'cabinet', circuits: ['2', '3', '4'] })
  })
})
