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
import { parseFigure } from './parse-figure'
import { withFigure } from '../../../app/project/equipment/sets'
import { assignSet, copyOfSet, deleteSet, freeName, illustrativeFields, renameSet, withSet } from './sets'

const FULL: EquipmentSet = {
  ...ILLUSTRATIVE_EQUIPMENT,
  earthOhmPerKm: { r: 0.049, x: 0.404 },
  earthShare: 0.5,
  relayMaxV: 200,
  source: 'Test record 1',
  confirmed: true,
  bondOhmByType: { 'CI.180': { r: 0.3, x: 2.5 }, 'CI.300': { r: 0.2, x: 2 }, 'CI.500': { r: 0.125, x: 1.875 } },
  feedRatingVa: 1500,
  idealPhaseDeg: -12.5,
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
    ).toEqual(['confirmed', 'reasons', 'source', 'sources'])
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
    expect(illustrativeFields(copy)).toContain(field('dropAwayV'))
    expect(illustrativeFields(copy)).not.toContain(field('pickUpV'))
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
