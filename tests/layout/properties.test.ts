import { expect, test } from 'vitest'
import { jointsOf } from '../../calc/layout/joints'
import { verdictOf, tally } from '../../calc/rules/verdict'
import { verify, verifyLine } from '../../calc/verify'
import { randomOf } from '../verdicts/random-lines'
import { joined, km, openLine, passingPlace, without } from './lines'

const STATIONS = ['Alfa', 'Beta', 'Gamma']

/** Open line and stations in turn, on one or two tracks. `mainOf` names a running line inside a station. */
function randomLine(seed, mainOf = (line) => line) {
  const random = randomOf(seed)
  const upTo = (most) => 1 + Math.floor(random() * most)
  const [lines, leads, listed] = [random() < 0.5 ? ['unico'] : ['dispari', 'pari'], random() < 0.5, random() < 0.5]
  const [pieces, stations] = [[], []]
  let atM = 5000
  for (const name of [...STATIONS.slice(0, upTo(3)), undefined]) {
    const count = upTo(3) + (name === 'Alfa' || !name ? 1 : 0)
    pieces.push(...lines.map((line) => openLine(line, atM, count)))
    atM += 1200 * count
    if (!name) break
    pieces.push(
      ...lines.map((line) =>
        passingPlace(name, atM, { line, main: mainOf(line, name), loop: line === 'pari' ? 'IV' : 'I', leads }),
      ),
    )
    stations.push({ name, at: km(atM + 500) })
    atM += 1000
  }
  return joined(pieces, listed ? { stations } : {})
}

/** One circuit moved, shortened or given another kind, so that not every line passes. */
function spoilt(project, seed) {
  const random = randomOf(seed)
  const at = Math.floor(random() * project.circuits.length)
  const circuit = project.circuits[at]
  const endM = Number(circuit.to.replace('+', ''))
  const changes = [
    {},
    { to: km(endM - 30) },
    { to: km(endM + 30) },
    { lengthM: 90 },
    { coding: 'fixed' },
    { reversible: false },
  ]
  return { ...project, circuits: project.circuits.with(at, { ...circuit, ...changes[seed % changes.length] }) }
}

const SEEDS = Array.from({ length: 24 }, (_, seed) => seed)
const RENAMED = { unico: 'II', dispari: 'II', pari: 'III' }

test('renaming a running line inside a station, with its row in `tracks`, changes no verdict', () => {
  const verdicts = (project) => {
    const { verdict, circuits, counts } = verify(project)
    return { verdict, circuits: circuits.map((each) => each.verdict), counts }
  }
  const seen = new Set()
  for (const seed of SEEDS) {
    const station = seed % 2 === 0 ? 'Alfa' : undefined
    const plain = spoilt(randomLine(seed), seed)
    const renamed = spoilt(
      randomLine(seed, (line, name) => (!station || name === station ? RENAMED[line] : line)),
      seed,
    )
    const lines = new Set(plain.circuits.filter(({ kind }) => kind === 'line').map(({ track }) => track))
    const tracks = [...lines].map((continues) => ({ name: RENAMED[continues], continues, station }))
    const expected = verdicts(plain)
    expect(verdicts({ ...renamed, tracks }), `line ${seed}`).toEqual(expected)
    seen.add(expected.verdict)
  }
  expect([...seen].sort()).toEqual(['fail', 'incomplete', 'pass'])
})

test('deleting any one circuit from the middle of a signalled line never leaves a pass', () => {
  const verdict = (project) => verdictOf(tally(verifyLine(project)))
  for (const seed of SEEDS) {
    const whole = randomLine(seed, seed % 3 === 0 ? (line) => RENAMED[line] : undefined)
    const lines = new Set(whole.circuits.filter(({ kind }) => kind === 'line').map(({ track }) => track))
    // Without their overlaps, so that no signal names the circuit that is gone.
    const signals = whole.signals.map(({ overlap, ...each }) => each)
    const tracks = seed % 3 === 0 ? [...lines].map((continues) => ({ name: RENAMED[continues], continues })) : undefined
    const project = { ...whole, signals, tracks }
    expect(verdict(project), `line ${seed}`).toBe('pass')
    const ends = [project.circuits[0].from, project.circuits.at(-1).to]
    const middle = project.circuits.filter(
      ({ id, from, to }) => !id.endsWith('loop') && !ends.includes(from) && !ends.includes(to),
    )
    for (const { id } of middle) expect(verdict(without(project, id)), `line ${seed} without ${id}`).not.toBe('pass')
  }
})

test('each end of a circuit or of a branch is a side of exactly one joint, whatever the order of the rows', () => {
  for (const seed of SEEDS) {
    const project = spoilt(randomLine(seed), seed)
    const ends = project.circuits.flatMap(({ id, branches = [] }) =>
      ['from', 'to', ...branches.map((each) => each.id)].map((end) => `${id} ${end}`),
    )
    for (const circuits of [project.circuits, project.circuits.toReversed()]) {
      const sides = jointsOf({ ...project, circuits }).flatMap((joint) => joint.sides)
      expect(
        sides.map(({ circuit, end, branch }) => `${circuit.id} ${branch?.id ?? end}`).sort(),
        `line ${seed}`,
      ).toEqual(ends.toSorted())
    }
  }
})
