import { describe, expect, it } from 'vitest'
import { ILLUSTRATIVE_EQUIPMENT, type EquipmentSet } from '../../../calc/project/equipment'
import type { Project } from '../../../calc/project/project'
import { verify } from '../../../calc/verify'
import { LANGUAGES } from '../../../app/messages/entry'
import { translator } from '../../../app/messages/translator'
import type { InputError } from '../../../app/project/problems/problem'
import { EQUIPMENT } from '../../../app/project/fields/equipment-fields'
import { writeProject } from '../../../app/project/write'
import {
  EQUIPMENT_FIELDS,
  figureLabel,
  figureMeaning,
  figureOf,
  printFigure,
  printPolar,
} from '../../../app/project/equipment/fields'
import { readEquipment, writeEquipment } from './file'
import { lackOf, originOf, statedFields, withOrigin, withTolerance } from '../../../app/project/equipment/origin'
import { parseFigure, parseTolerance } from './parse-figure'
import { withFigure, withFigureSource } from '../../../app/project/equipment/sets'
import { assignSet, copyOfSet, deleteSet, freeName, renameSet, withSet } from './sets'

const FULL: EquipmentSet = {
  ...ILLUSTRATIVE_EQUIPMENT,
  earthOhmPerKm: { r: 0.049, x: 0.404 },
  earthShare: 0.5,
  relayMaxV: 200,
  source: 'Test record 1',
  confirmed: true,
  bondOhmByType: { 'CI.180': { r: 0.3, x: 2.5 }, 'CI.300': { r: 0.2, x: 2 }, 'CI.500': { r: 0.125, x: 1.875 } },
  feedRatingVa: 1500,
  idealPhaseDeg: 22.5,
  jointDetector: { runOverOhm: 0.5, tripOhm: 2 },
  immunity: { outOfBandA: 10, inBandA: 20, restrictiveAtA: 1.2 },
}
const circuit = { kind: 'line', lengthM: 1000, substationDistanceM: 800, feedCableM: 0, receiverCableM: 0 } as const
const PROJECT: Project = {
  format: 1,
  catenaryMm2: 440,
  equipment: { mine: FULL },
  circuits: [
    { ...circuit, id: 'A', equipment: 'mine' },
    { ...circuit, id: 'B' },
  ],
}
const field = (path: string) => EQUIPMENT_FIELDS.find((each) => each.path === path)!
const bytes = (text: string) => new TextEncoder().encode(text)
const verdicts = (project: Project) => verify(project).circuits.map(({ verdict }) => verdict)

describe('the figures of a set', () => {
  it('cover all that the project file holds', () => {
    const listed = new Set(EQUIPMENT_FIELDS.map(({ path }) => path.split('.')[0]))
    expect(
      Object.keys(EQUIPMENT.members)
        .filter((key) => !listed.has(key))
        .sort(),
    ).toEqual(['assumed', 'confirmed', 'measured', 'reasons', 'source', 'sources', 'tolerancePercent'])
  })

  it.each(LANGUAGES)('have a name and a meaning, and read back as printed, in %s', (language) => {
    const say = translator(language)
    for (const each of EQUIPMENT_FIELDS) {
      expect(figureLabel(say, each)).not.toBe(each.path)
      expect(figureMeaning(say, each)).not.toBe('')
      const value = figureOf(FULL, each)
      expect(value).toBeDefined()
      expect(parseFigure(FULL, each, printFigure(say, value), { language })).toEqual({ value })
    }
  })

  it('print as size and angle', () => {
    expect(printPolar(translator('it'), { r: 3, x: -4 })).toBe('5 ∠ −53,1°')
  })

  // At 50 Hz, 1 mH is 0.314159 Ω and 1000 µF is 3.1831 Ω. cos φ = 0.6 is a 3-4-5 triangle.
  it.each([
    ['bondOhm', '2,5 cos φ 0,6', { r: 1.5, x: 2 }],
    ['bondOhm', '2,5 Ω; cosφ = 0,6', { r: 1.5, x: 2 }],
    ['feedSeriesOhm', '2,5 ohm cosfi 0,6 cap', { r: 1.5, x: -2 }],
    ['bondOhm', '0,2 Ω + 10 mH', { r: 0.2, x: 3.14159 }],
    ['bondOhm', '10 mH', { r: 0, x: 3.14159 }],
    ['relayOhm', '2 kΩ + 1 H', { r: 2000, x: 314.159 }],
    ['railOhmPerKm', '0,25 Ω/km; 1 mH/km', { r: 0.25, x: 0.314159 }],
    ['feedSeriesOhm', '0,5 + 1000 µF', { r: 0.5, x: -3.1831 }],
    ['feedSeriesOhm', '1000uF', { r: 0, x: -3.1831 }],
    ['feedSeriesOhm', '2,1', { r: 2.1, x: 0 }],
    ['relayOhm', '400 < 0', { r: 400, x: 0 }],
    ['cableOhmPerKm', '2,5 mm²', 14.4],
    ['cableOhmPerKm', '2x1,5 mmq', 24],
    ['bondOhm', '2,1', 'equipment.needsAngle'],
    ['bondOhmByType.CI.300', '2,1 Ω', 'equipment.needsAngle'],
    ['railOhmPerKm', '0,6', 'equipment.needsAngle'],
    ['relayOhm', '2 kΩ', 'equipment.needsAngle'],
    ['bondOhm', '2,1 cos φ 84', 'cell.notAnImpedance'],
    ['feedSeriesOhm', '0 µF', 'cell.notAnImpedance'],
  ])('are typed as a data sheet gives them: %s as %s', (path, text, expected) => {
    const { value, problem } = parseFigure(FULL, field(path), text, { language: 'it' })
    expect(problem?.cause ?? value).toEqual(expected)
  })

  it('read back a true resistance as it is printed', () => {
    const text = printFigure(translator('it'), { r: 400, x: 0 })
    expect(parseFigure(FULL, field('relayOhm'), text, { language: 'it' })).toEqual({ value: { r: 400, x: 0 } })
  })

  it('take a tolerance from 0 to under 100 %', () => {
    const read = (text) => parseTolerance(text, { language: 'it' })
    expect(['± 12,5 %', '+/-5', ''].map((text) => read(text).value)).toEqual([12.5, 5, undefined])
    expect(['-5', '100'].map((text) => read(text).problem?.cause)).toEqual(['cell.outOfRange', 'cell.outOfRange'])
  })

  it('may have no bond, and put their taps in order', () => {
    expect(parseFigure(FULL, field('bondOhm'), 'nessuna', { language: 'it' })).toEqual({ value: null })
    expect(parseFigure(FULL, field('feedTapsV'), '9; 7,5; 9', { language: 'it' })).toEqual({ value: [7.5, 9] })
  })

  it.each([
    ['relayOhm', '0', 'value.zeroImpedance'],
    ['relayOhm', '', 'cell.required'],
    ['feedTapsV', ';', 'value.emptyList'],
    ['feedTapsV', Array.from({ length: 65 }, (_, index) => index + 1).join('; '), 'value.longList'],
  ])('refuse what a file could not hold: %s', (path, text, cause) => {
    expect(parseFigure(FULL, field(path), text, { language: 'en' }).problem?.cause).toBe(cause)
  })
})

describe('editing sets', () => {
  it.each(EQUIPMENT_FIELDS)('clears the confirmation when $path changes', (each) => {
    const other = { number: 0.75, list: [1, 2], impedance: { r: 7, x: 7 } }[each.type]
    const changed = withSet(PROJECT, 'mine', withFigure(FULL, each, other)).equipment!.mine!
    expect(figureOf(changed, each)).toEqual(other)
    expect(changed.confirmed).toBe(false)
  })

  it('keeps it when a figure is typed again, or the source is reworded', () => {
    expect(withSet(PROJECT, 'mine', withFigure(FULL, field('relayOhm'), { r: 2000, x: 500 }))).toBe(PROJECT)
    expect(withSet(PROJECT, 'mine', { ...FULL, source: 'Test record 1, p. 2' }).equipment!.mine!.confirmed).toBe(true)
  })

  it('makes a copy that is unconfirmed, and knows which figures are still made up', () => {
    expect(copyOfSet(FULL).confirmed).toBeUndefined()
    const copy = withFigure(copyOfSet(ILLUSTRATIVE_EQUIPMENT), field('pickUpV'), 25)
    expect(copy.source).toBeUndefined()
    expect(['dropAwayV', 'pickUpV'].map((path) => originOf(copy, field(path)))).toEqual(['illustrative', 'maker'])
  })

  it.each([
    ['its source is erased', { source: ' ' }],
    ['a figure’s source is erased', { sources: undefined }],
    ['a tolerance is narrowed', { tolerancePercent: { bondOhm: 1 } }],
    ['an assumed figure is passed off as the maker’s', { assumed: undefined }],
  ])('clears the confirmation when %s', (_, change) => {
    const mine = { ...FULL, assumed: ['bondOhm'], tolerancePercent: { bondOhm: 5 }, sources: { bondOhm: 'By analogy' } }
    const changed = withSet({ ...PROJECT, equipment: { mine } }, 'mine', { ...mine, ...change })
    expect(changed.equipment!.mine!.confirmed).toBe(false)
  })

  it('leads a made-up figure to a source of its own, or to an assumption with limits and a basis', () => {
    const [fresh, bond] = [copyOfSet(ILLUSTRATIVE_EQUIPMENT), field('bondOhm')]
    expect(statedFields(fresh).every((each) => lackOf(fresh, each) === 'realFigure')).toBe(true)
    expect(lackOf(withOrigin(fresh, bond, 'measured'), bond)).toBe('realFigure')
    expect(lackOf(withFigureSource(fresh, bond, 'Test record 2'), bond)).toBe(null)
    expect(lackOf(withOrigin(fresh, bond, 'assumed'), bond)).toBe('tolerance')
    const bounded = withTolerance(fresh, bond, 20)
    expect([originOf(bounded, bond), lackOf(bounded, bond)]).toEqual(['assumed', 'reason'])
    expect(lackOf(withFigureSource(bounded, bond, 'By analogy'), bond)).toBe(null)
    expect(withFigure(bounded, bond, null).assumed).toBeUndefined()
  })

  it('takes circuits along on a rename, and leaves them provisional on a delete', () => {
    expect(verdicts(renameSet(PROJECT, 'mine', 'ours'))).toEqual(['pass', 'provisional'])
    expect(verdicts(deleteSet(PROJECT, 'mine'))).toEqual(['provisional', 'provisional'])
  })

  it('assigns a set, and keeps the circuits that it does not change', () => {
    const assigned = assignSet(PROJECT, 'mine')
    expect(verdicts(assigned)).toEqual(['pass', 'pass'])
    expect(assigned.circuits[0]).toBe(PROJECT.circuits[0])
    expect(assignSet(PROJECT, 'mine', new Set(['A']))).toBe(PROJECT)
  })

  it('finds a name that no set has', () => {
    expect(['Mine', 'illustrative', 'other'].map((name) => freeName(PROJECT, name))).toEqual([
      'Mine 2',
      'illustrative 2',
      'other',
    ])
  })
})

describe('equipment files', () => {
  it('give back the set, under the name of the file', () => {
    expect(readEquipment(bytes(writeEquipment(FULL)), 'type 2.1.json')).toEqual([['type 2.1', FULL]])
  })

  it('may be a project, whose illustrative set is left behind', () => {
    expect(readEquipment(bytes(writeProject(PROJECT)), 'line.binario')).toEqual([['mine', FULL]])
  })

  it('are refused with each wrong field named', () => {
    const text = JSON.stringify({ ...FULL, pickUpV: -1, relayOhm: undefined })
    expect.assertions(1)
    try {
      readEquipment(bytes(text), 'bad.json')
    } catch (error) {
      expect((error as InputError).problems.map(({ at }) => at?.field)).toEqual(['relayOhm', 'pickUpV'])
    }
  })
})
