import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readProject } from '../../app/project/read'
import { kmPointAt, kmPointMm } from '../../calc/project/distance'
import { verify } from '../../calc/verify'
import { faultsIn } from './lines'

// The same line, written another way, has the same faults.

const CASES = ['wrong', 'sound'].flatMap((kind) => {
  const folder = new URL(`../fixtures/layout/${kind}/`, import.meta.url)
  return readdirSync(folder).map((file) => [file, readProject(readFileSync(new URL(file, folder))).project])
})

const rewritten = (project, change) => JSON.parse(JSON.stringify(project), (key, value) => change(key, value) ?? value)
const moved = (project, to) =>
  rewritten(project, (key, value) => (/^(from|to|at|releaseAt)$/.test(key) ? kmPointAt(to(kmPointMm(value))) : null))
const withCircuits = (project, change) => ({ ...project, circuits: change(project.circuits) })
const OTHER_WAY = { rising: 'falling', falling: 'rising' }

/** The feed of a circuit that never reverses cannot change ends. */
function turned(circuit) {
  const { from, to, feedCableM, receiverCableM, lengthM, substationBondAtM, branches } = circuit
  if (!from || circuit.reversible === false || circuit.coding === 'fixed') return circuit
  const back = (atM) => (lengthM ?? Math.abs(kmPointMm(to) - kmPointMm(from)) / 1000) - atM
  return {
    ...circuit,
    ...{ from: to, to: from, feedCableM: receiverCableM, receiverCableM: feedCableM },
    ...(substationBondAtM && { substationBondAtM: back(substationBondAtM) }),
    ...(branches && { branches: branches.map((branch) => ({ ...branch, atM: back(branch.atM) })) }),
  }
}

const WAYS = {
  mirrored: (project) =>
    rewritten(
      moved(project, (mm) => 200e6 - mm),
      (key, value) => (key === 'direction' ? OTHER_WAY[value] : null),
    ),
  '100 km on': (project) => moved(project, (mm) => mm + 100e6),
  'across the origin': (project) => moved(project, (mm) => mm - 10.03e6),
  'with from and to swapped': (project) => withCircuits(project, (all) => all.map(turned)),
  'with every other circuit turned': (project) =>
    withCircuits(project, (all) => all.map((each, at) => (at % 2 ? each : turned(each)))),
  'with its rows reversed': (project) =>
    rewritten(project, (key, value) => (value?.[0] instanceof Object ? value.toReversed() : null)),
  'with other names for its tracks': (project) =>
    rewritten(project, (key, value) =>
      /^(track|continues)$/.test(key) || (key === 'name' && project.tracks?.some(({ name }) => name === value))
        ? `Nord ${[...value].reverse().join('')}`
        : null,
    ),
  'with other ids': (project) =>
    rewritten(project, (key, value) => (/^(id|circuit|releaseCircuit|leadsTo)$/.test(key) ? `§${value}` : null)),
  'with a sound track beside it': (project) =>
    withCircuits(project, (all) => [
      ...all,
      ...[9300, 10_450, 11_600].map((m) => ({
        ...{ id: `beside ${m}`, kind: 'line', track: 'lenta', equipment: 'e', feedCableM: 80, receiverCableM: 80 },
        ...{ from: kmPointAt(m * 1000), to: kmPointAt((m + 1150) * 1000) },
      })),
    ]),
}

/** A gap or a joint belongs to either of its two circuits, so subjects are left out. */
function outcome(project) {
  const { verdict, checks } = verify(project)
  const faults = faultsIn(checks.filter(({ subject }) => !subject.startsWith('beside')).map((each) => anonymous(each)))
  return { verdict, faults: faults.sort() }
}
const anonymous = ({ subject, questions, ...check }) => ({
  ...check,
  questions: questions?.map(({ about }) => ({ about })),
})

test.each(CASES)('%s', (_, project) => {
  const expected = outcome(project)
  const found = Object.entries(WAYS).map(([way, write]) => [way, outcome(write(project))])
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(found.map(([way]) => [way, expected])))
})
