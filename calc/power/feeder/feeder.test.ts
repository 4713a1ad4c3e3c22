import { expect, test } from 'vitest'
import { checkWords } from '../../../app/checks/words'
import { translator } from '../../../app/messages/translator'
import { changed, powerCase } from '../../../tests/cases/power'
import { explain } from '../../explain'
import { afterEdit } from '../../edits/settle'
import { verify } from '../../verify'
import { withCabinetsAtJoints } from './cabinets-at-joints'

const { project: line, expected } = powerCase('double-track')
delete line.traffic
delete line.crossBonds

const drops = (project) => verify(project).checks.filter(({ rule }) => rule === 'feeder.drop')
const dropAt = (id, change) => drops(changed(line, change)).find(({ subject }) => subject === id)

test('a failure names the least standard section, and its working gives the voltage', () => {
  // G6 loses 18.652 V of the 7.5 V allowed on 6 mm², so it takes 14.9 mm².
  const check = explain(line).checks.find(({ subject }) => subject === 'G6')
  expect(check.notes).toEqual([{ code: 'leastSection', terms: { id: 'A', mm2: 16 } }])
  expect(check.working.at(-1).value).toBeCloseTo(expected.cabinetV.G6, 2)
  expect(dropAt('G6', ({ feederRuns }) => (feederRuns[0].sectionMm2 = 16)).status).toBe('pass')
})

test('a circuit that is not reversible loads its feed cabinet, through a cable of its own section', () => {
  const project = (feedCabinet) => ({
    ...line,
    feederRuns: [{ id: 'A', from: '9+000', to: '12+000', sectionMm2: 1.5, phases: 1 }],
    cabinets: line.cabinets.slice(0, 2).map((cabinet) => ({ ...cabinet, otherLoadVa: 0 })),
    circuits: [{ ...line.circuits[0], reversible: false, feedCabinet, cableMm2: 4 }],
  })
  // 18 V behind 2 + j0.3 Ω with 40 m at 9 Ω/km on the 150 V side, over 1 km of feeder.
  const volts = 150 * (0.95 - (2 * 18 * (18 ** 2 / Math.hypot(2 + 0.36 * (18 / 150) ** 2, 0.3))) / 1.5e6)
  expect(drops(project('g 0')).map(({ value }) => value)).toEqual([expect.closeTo(volts, 6), expect.closeTo(volts, 6)])
  expect(drops(project('Sala relè')).map(({ value }) => value)).toEqual([142.5, 142.5])
})

test('a break in the kilometres counts in the cable', () => {
  const { value } = dropAt('G11', (_, circuit) => (circuit('123').lengthM = circuit('124').lengthM = 1750))
  expect(value).toBeCloseTo(142.5 - (142.5 - expected.cabinetV.G11) * 1.25, 2)
})

test('a cabinet that feeds a station circuit passes only at the source', () => {
  const station = (_, circuit) => (circuit('123').kind = 'station')
  expect(dropAt('G11', station)).toMatchObject({ status: 'fail', limit: 142.5 })
  expect(dropAt('G12', station)).toMatchObject({ status: 'pass', limit: 142.5 })
})

test('the phases are asked for only where they decide', () => {
  const unsaid =
    (sectionMm2) =>
    ({ feederRuns }) =>
      Object.assign(feederRuns[1], { phases: undefined, sectionMm2 })
  expect(dropAt('G7', unsaid(10)).status).toBe('pass')
  expect(dropAt('G7', unsaid(6))).toMatchObject({ status: 'incomplete', missing: ['phases'] })
  expect(dropAt('G7', unsaid(4)).status).toBe('fail')
})

test.each([
  ['otherLoadMissing', ({ cabinets }) => delete cabinets[9].otherLoadVa],
  ['equipmentUnconfirmed', ({ equipment }) => (equipment.e.confirmed = false)],
])('a run is provisional with %s', (doubt, change) => {
  expect(dropAt('G7', change)).toMatchObject({ status: 'pass', provisionalBecause: [doubt] })
})

test.each([
  ['B', /overlaps run A/, ({ feederRuns }) => (feederRuns[1].to = '18+000')],
  ['B', /no known cabinet: 119\./, (_, c) => (c('119').feedCabinet = c('119').receiverCabinet = undefined)],
  ['B', /no known cabinet: 119\./, (_, c) => Object.assign(c('119'), { feedCabinet: 'X', receiverCabinet: 'Y' })],
  ['B', /no known cabinet: 119\./, (_, circuit) => (circuit('119').feedCabinet = 'G99')],
  ['B', /G9: a load of 0.16 VA/, ({ cabinets }) => (cabinets[9].otherLoadVa = 0.16)],
  ['B', /load is unknown: 119\./, (_, circuit) => (circuit('119').unread = { feedTapV: '?' })],
  ['B', /Cabinet G9 has no kilometric point/, ({ cabinets }) => delete cabinets[9].at],
  ['B', /Section: it must be above zero/, ({ feederRuns }) => (feederRuns[1].sectionMm2 = 0)],
  ['B', /1 phase or 3/, ({ feederRuns }) => (feederRuns[1].phases = 2)],
  ['B', /Feeder voltage/, (project) => delete project.feeder],
  ['B', /in volts/, ({ feeder }) => (feeder.voltageV = 1)],
  ['G7', /No feeder run passes km 19\+800/, ({ feederRuns }) => (feederRuns[1].to = '20+000')],
])('bad input at %s says %s, and G7 does not pass', (subject, words, change) => {
  const { why, notes } = checkWords(translator('en'), dropAt(subject, change))
  expect([why, ...notes].join(' ')).toMatch(words)
  expect(dropAt('G7', change)).toMatchObject({ status: 'incomplete', value: null })
})

test('a circuit’s second cabinet is asked for only where it may decide', () => {
  // 7.5 V allows 4 mm² a moment of 5556 VA·km, or 3968 VA at 1.4 km. The circuit draws 160 VA.
  const run = (otherLoadVa) =>
    drops({
      ...line,
      feederRuns: [{ id: 'A', from: '10+000', to: '11+400', sectionMm2: 4, phases: 1 }],
      cabinets: [line.cabinets[0], { ...line.cabinets[1], otherLoadVa }],
      circuits: [{ ...line.circuits[0], receiverCabinet: undefined }],
    })
  expect(run(3800).map(({ status }) => status)).toEqual(['pass', 'pass'])
  expect(run(3820)[0]).toMatchObject({ status: 'incomplete', notes: [{ code: 'circuitsHalfHoused' }] })
})

test('a renamed cabinet keeps its circuits', () => {
  const renamed = afterEdit(line, { ...line, cabinets: line.cabinets.with(9, { ...line.cabinets[9], id: 'PBA 9' }) })
  expect(drops(renamed).map(({ value }) => value)).toEqual(drops(line).map(({ value }) => value))
})

test('cabinets without a run are listed as not checked', () => {
  const { notChecked } = verify({ ...line, feederRuns: undefined })
  expect(notChecked).toContainEqual(expect.objectContaining({ rule: 'feeder.drop', count: 13 }))
})

test('a cabinet at each line joint serves both tracks, and keeps those that are there', () => {
  const bare = changed(line, (project) => {
    project.cabinets.splice(1)
    for (const circuit of project.circuits) circuit.feedCabinet = circuit.receiverCabinet = undefined
    project.circuits[11].receiverCabinet = project.circuits[23].feedCabinet = 'Sala relè'
  })
  const housed = withCabinetsAtJoints(bare)
  expect(housed.cabinets.map(({ at }) => at)).toEqual(line.cabinets.slice(0, 12).map(({ at }) => at))
  expect(housed.circuits[12]).toMatchObject({ feedCabinet: 'G 11+400', receiverCabinet: 'G0' })
  expect(housed.circuits[11].receiverCabinet).toBe('Sala relè')
  expect(withCabinetsAtJoints(housed)).toBe(housed)
})
