import { describe, expect, test } from 'vitest'
import { checkWords } from '../../../app/checks/words'
import { translator } from '../../../app/messages/translator'
import { readProject } from '../../../app/project/read'
import { writeProject } from '../../../app/project/write'
import { changed, km, powerCase } from '../../../tests/cases/power'
import { explainCircuit } from '../../explain'
import { kmPointMm } from '../../project/distance'
import { survey, Survey } from '../../survey'
import { verify, verifyCircuit } from '../../verify'
import { lighterTraffic } from '../../rules/power/lighter-traffic'

const single = powerCase('single-track')
const double = powerCase('double-track')
delete double.project.feederRuns
delete double.project.cabinets

const metres = (point) => kmPointMm(point) / 1000
const bondChecks = (project, id) =>
  verify(project).checks.filter(({ rule, subject }) => /^bond\.(duty|unb)/.test(rule) && (id ?? subject) === subject)
const resultOf = (project, id) => verify(project).circuits.find((each) => each.id === id)
const uncheckedIn = (project) => verify(project).notChecked.find(({ rule }) => rule === 'bond.duty')?.subjects

function expectCurrents(project, { traction }) {
  const { circuits } = verify(project)
  for (const [id, figures] of Object.entries(traction)) {
    const near = Object.entries(figures).map(([name, amperes]) => [name, expect.closeTo(amperes, 0)])
    expect(circuits.find((each) => each.id === id).tractionA, id).toEqual(Object.fromEntries(near))
  }
}

/** Renumbers every kilometric point, and leaves the ground as it is. */
function renumbered(project, renumber) {
  return changed(project, ({ circuits, substations, crossBonds = [] }) => {
    for (const place of [...substations, ...crossBonds]) place.at = km(renumber(metres(place.at)))
    for (const circuit of circuits) {
      const [from, to] = [metres(circuit.from), metres(circuit.to)]
      Object.assign(circuit, { from: km(renumber(from)), to: km(renumber(to)), lengthM: Math.abs(to - from) })
    }
  })
}

describe('the same ground gives the same currents', () => {
  test.each([
    ['with falling kilometres', (m) => 100_000 - m],
    ['when the kilometres jump ahead', (m) => (m > 17_500 ? m + 5000 : m)],
    ['when they lose 900 m', (m) => (m > 17_500 ? m - 900 : m)],
    ['when they go back over a circuit', (m) => (m > 17_500 ? m - 1500 : m)],
  ])('%s', (_, renumber) => expectCurrents(renumbered(double.project, renumber), double.expected))

  test('when a track changes its name through a station', () => {
    const project = changed(double.project, (copy, circuit) => {
      Object.assign(circuit('113'), { kind: 'station', station: 'Alfa', track: 'II' })
      copy.tracks = [{ name: 'II', continues: 'dispari' }]
      copy.crossBonds.splice(1, 1, { at: '19+800', track: 'II' }, { at: '19+801', track: 'Binario pari' })
    })
    expectCurrents(project, double.expected)
  })

  test('beside a loop, a siding without wires and a cross bond that ties nothing', () => {
    const station = { kind: 'station', station: 'Alfa' }
    const project = changed(double.project, ({ circuits, crossBonds }) => {
      circuits.push({ ...station, id: 'loop', track: 'III', from: '15+700', to: '16+300' })
      circuits.push({ ...station, id: 'siding', track: 'scalo', from: '40+000', to: '40+300', catenaryMm2: 0 })
      crossBonds.push({ at: '17+000', track: 'pari' })
    })
    expectCurrents(project, double.expected)
    expect(uncheckedIn(project)).toEqual(['loop'])
  })

  test('when the line goes on without wires', () => {
    const tail = { id: 'tail', kind: 'line', track: '1', from: '20+000', to: '21+500', catenaryMm2: 0 }
    const project = changed(single.project, ({ circuits }) => circuits.push(tail))
    expectCurrents(project, single.expected)
    expect(resultOf(project, 'tail')).not.toHaveProperty('tractionA')
  })
})

test('a substation whose kilometre occurs twice is taken at the place that is worse for each bond', () => {
  // The kilometres go back 2 km within circuit 111, so 16+700 is also the point that was 18+700.
  const at = (point) => changed(double.project, ({ substations }) => (substations[1].at = point))
  const repeating = renumbered(at('16+700'), (m) => (m > 17_500 ? m - 2000 : m))
  repeating.crossBonds = []
  const [first, last] = ['16+700', '18+700'].map((point) => verify({ ...at(point), crossBonds: [] }).circuits)
  verify(repeating).circuits.forEach(({ id, tractionA }, index) => {
    const [one, other] = [first[index].tractionA, last[index].tractionA]
    for (const name in one) expect(tractionA[name], id).toBeCloseTo(Math.max(one[name], other[name]), 3)
  })
})

test.each([
  ['a current', ({ traffic }) => (traffic[0].peakA = 900)],
  ['a headway', ({ traffic }) => (traffic[1].headwayMin = 3)],
  ['a speed', ({ traffic }) => (traffic[0].speedKmh = 60)],
  ['the rails', ({ traction }) => (traction.railOhmPerKm = 0.05)],
  ['a catenary', (_, circuit) => (circuit('109').catenaryMm2 = 220)],
  ['a cross bond', ({ crossBonds }) => (crossBonds[1].at = '17+000')],
])('what is carried over an edit of %s gives the currents of a fresh start', (_, change) => {
  const currents = (line) => verifyCircuit(line, line.project.circuits[3]).result.tractionA
  const [before, edited] = [survey(double.project), changed(double.project, change)]
  expect(currents(before)).not.toEqual(currents(survey(edited)))
  expect(currents(new Survey(edited, before))).toEqual(currents(survey(edited)))
})

describe('the bonds', () => {
  test('of a circuit over points are all judged by the running line’s currents', () => {
    const project = changed(double.project, (_, circuit) => {
      const branches = [{ id: '1', atM: 100, lengthM: 60, end: 'bond' }]
      Object.assign(circuit('107'), { kind: 'station', branches, bond: 'CI.300' })
    })
    expectCurrents(project, double.expected)
    expect(bondChecks(project, '107').find(({ aspect }) => aspect === 'threeMinutes').status).toBe('fail')
  })

  test('are selected to bear the currents, and never lighter than the table', () => {
    // The table asks for a CI.300 at 117, where 934.4 A pass for 3 minutes.
    expect(resultOf(double.project, '117')).toMatchObject({ requiredBond: 'CI.300', bond: 'CI.500' })
    expect(resultOf(single.project, '101')).toMatchObject({ requiredBond: 'CI.300', bond: 'CI.300' })
    expect(bondChecks(double.project).filter(({ status, provisional }) => status !== 'pass' || provisional)).toEqual([])
  })

  test.each(['coded', 'fixed'])('fail on a %s circuit, with the trains’ places and a working', (coding) => {
    const project = changed(single.project, (copy, circuit) => {
      copy.traffic[0].peakA = 2000
      Object.assign(circuit('103'), { bond: 'CI.300', coding })
    })
    const check = explainCircuit(project, project.circuits[1]).checks.find(({ aspect }) => aspect === 'threeMinutes')
    expect(check).toMatchObject({ status: 'fail', value: expect.closeTo(840.82, 1), limit: 800 })
    expect(check.notes).toEqual([{ code: 'trainsAtWorst', terms: { at: '2+000', trains: '2+000 (1)' } }])
    const steps = [0.84082, 2000, 1681.64, 0, 840.82]
    expect(check.working.map(({ value }) => value)).toEqual(steps.map((value) => expect.closeTo(value, 1)))
  })

  test('are judged by a typed current, with a warning where ours would fail', () => {
    const project = changed(double.project, (_, circuit) => {
      Object.assign(circuit('117'), { railCurrentA: { threeMinutes: 700 } })
    })
    expect(resultOf(project, '117')).toMatchObject({
      bond: 'CI.300',
      tractionA: { threeMinutes: expect.closeTo(934.4, 0) },
    })
    const [warning, ...others] = bondChecks(project, '117').sort((a, b) => b.value - a.value)
    expect(warning).toMatchObject({ status: 'warn', value: 700, limit: 800 })
    expect(checkWords(translator('en'), warning).why).toMatch(/stands, but/)
    expect(others.map(({ status }) => status)).toEqual(['pass', 'pass', 'pass'])
  })

  test.each([{ confirmed: undefined }, { unbalancePercent: 0.08 }, { railOhmPerKm: 0.25 }, { substationOhm: 120 }])(
    'get no plain pass on %o',
    (figures) => {
      const project = changed(single.project, ({ traction }) => Object.assign(traction, figures))
      expect(new Set(bondChecks(project).map(({ provisional }) => provisional))).toEqual(new Set([true]))
    },
  )

  test('past the last substation take the whole of a train, and a warning says why', () => {
    const project = changed(single.project, ({ substations }) => substations.pop())
    expect(resultOf(project, '111').tractionA.threeMinutes).toBeCloseTo(500, 6)
    expect(verify(project).checks.filter(({ rule }) => rule === 'traction.substations')).toMatchObject([
      { status: 'warn', aspect: 'last', value: 10 },
    ])
  })

  test('of a line without traffic are listed as not checked', () => {
    expect(uncheckedIn(changed(double.project, ({ traffic }) => traffic.pop()))).toHaveLength(12)
  })
})

describe('traffic that no bond will bear', () => {
  test('gets the highest current that passes', () => {
    // 1300 A over the 463.01 A that each 1000 A give.
    const project = changed(single.project, ({ traffic }) => (traffic[0].peakA = 4000))
    const { currents, headways } = lighterTraffic(survey(project))
    expect([currents, headways]).toMatchObject([[{ peakA: 2807, meanA: 1000 }], null])
    expect(bondChecks(project, '101')[1].notes[1]).toMatchObject({ terms: { currents: '2807\u00a0A (1)' } })
    expect(lighterTraffic(survey({ ...project, traffic: currents }))).toBeNull()
  })

  test('gets the shortest headway that passes', () => {
    const spaced = (headwayMin) => changed(single.project, ({ traffic }) => (traffic[0].headwayMin = headwayMin))
    const { shortestHeadwayMin } = lighterTraffic(survey(spaced(2)))
    const fails = (minutes) => bondChecks(spaced(minutes)).some(({ status }) => status === 'fail')
    expect([fails(shortestHeadwayMin - 0.5), fails(shortestHeadwayMin)]).toEqual([true, false])
  })
})

test.each([
  ['pari', /No circuit lies/, ({ circuits }) => circuits.splice(12)],
  ['Dispari', /already has a row/, ({ traffic }) => (traffic[1].track = 'Dispari')],
  ['', /names no track/, ({ traffic }) => delete traffic[1].track],
  ['pari', /above the peak/, ({ traffic }) => (traffic[1].meanA = 1501)],
  ['pari', /Headway: it must be above zero/, ({ traffic }) => (traffic[1].headwayMin = 0)],
  ['pari', /Speed: it must be above zero/, ({ traffic }) => (traffic[1].speedKmh = 0)],
  ['pari', /3 m apart/, ({ traffic }) => (traffic[1].headwayMin = 0.002)],
  ['pari', /kiloamperes/, ({ traffic }) => Object.assign(traffic[1], { peakA: 2, meanA: 1 })],
  ['pari', /RMS current/, ({ traffic }) => delete traffic[1].meanA],
  ['pari', /Circuit 112 is not electrified/, (_, circuit) => (circuit('112').catenaryMm2 = 0)],
  ['dispari', /catenary’s section/, (project) => delete project.catenaryMm2],
  ['traction', /Without a substation/, (project) => delete project.substations],
  ['traction', /Substation resistance/, (project) => delete project.traction],
  ['traction', /one rail: it must be above zero/, ({ traction }) => (traction.railOhmPerKm = 0)],
  [
    'III',
    /running line/,
    ({ circuits, traffic }) => {
      circuits.push({ id: 'loop', kind: 'station', track: 'III', from: '15+700', to: '16+300' })
      traffic.push({ ...traffic[0], track: 'III' })
    },
  ],
])('bad input at “%s” says %s, gives no current, and can be saved', (subject, words, change) => {
  const project = changed(double.project, change)
  const { checks, circuits } = verify(project)
  const check = checks.find((each) => each.rule === 'input.valid' && each.subject === subject)
  const { why, notes } = checkWords(translator('en'), check)
  expect(check.status).toBe('incomplete')
  expect([why, ...notes].join(' ')).toMatch(words)
  expect(circuits.filter(({ tractionA }) => tractionA)).toEqual([])
  expect(readProject(new TextEncoder().encode(writeProject(project))).project).toMatchObject(project)
})

test('a station track that either of two could be gets no plain verdict until it is named', () => {
  const project = changed(double.project, ({ circuits }, circuit) => {
    Object.assign(circuit('113'), { kind: 'station', station: 'Alfa', track: 'II' })
    Object.assign(circuit('114'), { kind: 'station', station: 'Alfa', track: 'III' })
    circuits.push({ ...circuit('113'), id: 'loop', track: 'I' })
  })
  for (const id of ['113', '114', 'loop']) {
    const statuses = bondChecks(project, id).map(({ status }) => status)
    expect(statuses, id).toEqual(uncheckedIn(project).includes(id) ? [] : Array(4).fill('incomplete'))
  }
})
