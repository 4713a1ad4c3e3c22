import { describe, expect, test } from 'vitest'
import { resultJson } from '../../app/checks/json'
import { questionWords } from '../../app/checks/questions'
import { translator } from '../../app/messages/translator'
import { giveReason, openQuestions, takeImplied } from '../../calc/edits/settle'
import { saysNothing } from '../../calc/project/names'
import { singleTrackFindings } from '../../calc/single-track'
import { verify } from '../../calc/verify'
import { branch, changed, faultsOf, inStation, joined, km, lineOf, onLine, openLine, signal } from './lines'

// Faults that a name, a missing row or an empty phrase could hide.

const rising = (id, track, atM, role) => signal(id, track, atM, 'rising', role)
const withSet = (project, figures) => ({ ...project, equipment: { test: { ...project.equipment.test, ...figures } } })
const askedOf = (project) => openQuestions(verify(project).checks)

describe('a circuit that is missing where its line changes name', () => {
  const before = onLine('101', 'dispari', 10_025, 11_375)
  const block = rising('B1', 'dispari', 10_000, 'block')

  test.each([
    ['on the line', [before, onLine('X', 'nord', 12_725, 14_075)], [block, rising('B5', 'nord', 14_050, 'block')]],
    [
      'before a station',
      [before, inStation('X', 'II', 12_725, 13_000)],
      [block, rising('P', 'dispari', 12_700, 'protection')],
    ],
    [
      'after a station',
      [inStation('11', 'II', 10_200, 10_900), onLine('X', 'dispari', 12_200, 13_500)],
      [rising('D', 'II', 10_875, 'departure'), rising('B5', 'dispari', 12_175, 'block')],
    ],
  ])('is a gap between signals %s', (_, circuits, signals) => {
    expect(faultsOf(lineOf(circuits, { signals }))).toEqual(['incomplete X gap'])
    expect(faultsOf(lineOf(circuits))).toEqual([])
  })

  test('is not looked for in a station that the project leaves out', () => {
    const stretch = (name, atM) => ['dispari', 'pari'].map((way) => openLine(`${way} ${name}`, atM, 2))
    const stations = [{ name: 'Beta', at: km(12_900) }]
    expect(faultsOf(joined([...stretch('nord', 10_000), ...stretch('sud', 13_400)], { stations }))).toEqual([])
  })
})

describe('the first circuit past a protection signal', () => {
  const signals = [rising('P', 'dispari', 10_000, 'protection')]
  const approach = onLine('101', 'dispari', 8700, 10_025)

  test.each([
    [100, []],
    [99, ['incomplete 11 mainSignal']],
  ])('is found in a project of the station alone, at %i m', (lengthM, faults) => {
    expect(faultsOf(lineOf([inStation('11', 'II', 10_025, 10_025 + lengthM)], { signals }))).toEqual(faults)
  })

  test.each([
    [100, []],
    [99, ['incomplete P firstCircuit']],
  ])('may be one of %i m that has no position', (lengthM, faults) => {
    const unplaced = inStation('11', 'II', 0, 0, { from: undefined, to: undefined, lengthM, bond: 'CI.500' })
    expect(faultsOf(lineOf([approach, unplaced], { signals }))).toEqual(faults)
  })

  test('is not let off its bonds by being called secondary', () => {
    const project = lineOf([approach, inStation('11', 'II', 10_025, 10_400, { secondary: true, bond: 'none' })])
    expect(faultsOf(project)).toEqual([])
    expect(faultsOf({ ...project, signals })).toContain('incomplete 11 runningLine')
  })

  test('is in the station when only the other direction has a departure signal', () => {
    const circuits = [onLine('11', 'dispari', 10_025, 10_975), inStation('II', 'dispari', 10_975, 11_500)]
    const leaving = signal('D', 'dispari', 11_000, 'falling', 'departure')
    expect(faultsOf(lineOf(circuits, { signals: [...signals, leaving] }))).toEqual(['incomplete 11 stationSignals'])
  })
})

test('a running line may lose its catenary, but not between two electrified circuits', () => {
  const line = lineOf([9000, 10_000, 11_000].map((m, at) => onLine(`${at + 1}`, 'unico', m, m + 1000)))
  expect(faultsOf(changed(line, '3', { catenaryMm2: 0 }))).toEqual([])
  const holed = changed(line, '2', { catenaryMm2: 0 })
  expect(faultsOf(holed)).toEqual(['incomplete 2 electrifiedNeighbours'])
  expect(verify(takeImplied(holed, askedOf(holed))).verdict).toBe('pass')
})

test('two unnamed stations that use a name differently are asked for their names, and get no row meanwhile', () => {
  const station = (atM, odd, even) => [
    inStation(`${atM} odd`, odd, atM, atM + 600),
    inStation(`${atM} even`, even, atM + 600, atM),
  ]
  const between = (atM) => [onLine(`${atM}1`, 'dispari', atM, atM + 1400), onLine(`${atM}2`, 'pari', atM + 1400, atM)]
  const project = lineOf(
    [between(8600), station(10_000, 'II', 'III'), between(10_600), station(12_000, 'III', 'II')].flat(),
  )
  const asked = askedOf(project)
  expect(asked.map((each) => questionWords(translator('en'), each).text)).toEqual(
    Array(4).fill(expect.stringContaining('This station needs a name first')),
  )
  expect(giveReason(takeImplied(project, asked), asked, 'È la precedenza').tracks).toBeUndefined()
})

test('run-over at the joints of a branch is listed as not checked', () => {
  const junction = lineOf([
    onLine('101', 'unico', 10_000, 10_800, { points: 1, branches: [branch('1', 700, 40, '501')] }),
    onLine('103', 'unico', 10_800, 11_800),
    onLine('501', 'ramo', 10_740, 11_500),
  ])
  const { notChecked } = verify(withSet(junction, { jointDetector: { tripOhm: 2.4 } }))
  expect(notChecked.find(({ aspect }) => aspect === 'atBranch')).toMatchObject({
    rule: 'joint.run-over',
    subjects: ['101', '501'],
  })
})

test('a list of crossings keeps its findings, and becomes an installation when it names a release circuit', () => {
  const listing = (more) =>
    lineOf([onLine('101', 'unico', 10_000, 11_000)], {
      crossingGroups: [{ id: 'G', crossings: [{ id: '1', at: km(12_500), ...more }] }],
    })
  expect(faultsOf(listing({}))).toEqual([])
  expect(singleTrackFindings(listing({})).fewestGroups).toEqual([['1']])
  expect(faultsOf(listing({ releaseCircuit: '101' }))).toEqual(['incomplete 1 crossing.release'])
})

test('what is still to be done is no reason', () => {
  const empty = ['Verificare con RFI', 'da verif.', 'non disponibile', 'richiesta inoltrata', 'in fase di richiesta']
  expect(empty.filter((text) => !saysNothing(text))).toEqual([])
  expect(['Verificato in sito', 'Richiesta da RFI', 'Linea di contatto assente'].filter(saysNothing)).toEqual([])
})

describe('a set', () => {
  const line = lineOf([onLine('101', 'unico', 10_000, 11_400)])

  test.each([
    ['da verificare', 'provisional'],
    ['Da relè simili, da verificare', 'pass'],
  ])('with a figure assumed on “%s” is %s', (relayOhm, verdict) => {
    const assumed = { assumed: ['relayOhm'], tolerancePercent: { relayOhm: 5 }, sources: { relayOhm } }
    expect(verify(withSet(line, assumed)).verdict).toBe(verdict)
  })

  test('with a doubtful bond casts no doubt on a circuit that has none', () => {
    const flat = withSet(line, { bondOhm: { r: 2.1, x: 0 } })
    expect(verify({ ...flat, catenaryMm2: 0 }).verdict).toBe('pass')
  })

  test('whose limits leave no taps has the tolerance to narrow in the JSON', () => {
    const jsonOf = (project) => JSON.parse(Buffer.concat(resultJson(project).pieces).toString())
    expect(jsonOf(line)).not.toHaveProperty('narrowing')
    const { verdict, narrowing } = jsonOf(withSet(line, { tolerancePercent: { feedSeriesOhm: 60 } }))
    expect({ verdict, narrowing }).toMatchObject({
      verdict: 'fail',
      narrowing: [{ equipment: 'test', circuits: ['101'], ways: [[{ figure: 'feedSeriesOhm', fromPercent: 60 }]] }],
    })
    const within = (percent) => verify(withSet(line, { tolerancePercent: { feedSeriesOhm: percent } })).verdict
    const { toPercent } = narrowing[0].ways[0][0]
    expect([within(toPercent), within(toPercent + 1)]).toEqual(['pass', 'fail'])
  })
})
