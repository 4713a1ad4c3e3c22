import fc from 'fast-check'
import { expect, test } from 'vitest'
import { assembleProject, verify, verifyLine } from '../verify'
import { projectOf, soundCircuit } from '../../tests/cases/checks'
import { seeded } from '../../tests/cases/random-circuits'
import { EXAMPLES } from '../../renderer/frame/start/examples'
import { Ledger, PRIVATE_FIELDS } from './ledger'

/** Does as the window does at each edit, and tells which circuits it had to solve. */
function follower() {
  let ledger
  return (project) => {
    ledger = new Ledger(project, ledger)
    const solved = project.circuits.filter((circuit) => !ledger.get(circuit)).map(({ id }) => id)
    const { verifications } = ledger.solve(project.circuits)
    return { solved, verification: assembleProject(ledger.line, verifications, verifyLine(ledger.line)) }
  }
}

const withCircuit = (project, at, fields) => ({
  ...project,
  circuits: project.circuits.with(at, { ...project.circuits[at], ...fields }),
})

const PLACED = projectOf(
  ['A', 'B', 'C'].map((id, km) =>
    soundCircuit({
      id,
      track: '1',
      from: `${km + 1}+000`,
      to: `${km + 2}+000`,
      lengthM: undefined,
      substationDistanceM: undefined,
    }),
  ),
  { substations: [{ at: '0+500' }] },
)

const pick = (list, n) => list[n % list.length]

/** The fields and lists are those that the project has, so new ones are tried as soon as an example uses them. */
const EDITS = [
  function copyField(project, a, b) {
    const donor = pick(project.circuits, b)
    const field = pick(
      Object.keys(donor).filter((key) => key !== 'id'),
      a + b,
    )
    return withCircuit(project, a % project.circuits.length, { [field]: donor[field] })
  },
  function setFigure(project, a, b) {
    const field = pick(['lengthM', 'speedKmh', ...PRIVATE_FIELDS.filter((key) => key !== 'note')], b)
    return withCircuit(project, a % project.circuits.length, { [field]: 1 + b })
  },
  (project, a, b) => withCircuit(project, a % project.circuits.length, { lengthM: 100 + b }),
  function shortenList(project, a, b) {
    const key = pick(
      Object.keys(project).filter((each) => Array.isArray(project[each])),
      a,
    )
    const list = project[key]
    return key === 'circuits' && list.length < 2 ? project : { ...project, [key]: list.toSpliced(b % list.length, 1) }
  },
  function dropPart(project, a) {
    const { [pick(Object.keys(project), a)]: _, ...rest } = project
    return { ...rest, format: 1, circuits: project.circuits }
  },
]

test.each([{ id: 'three circuits', project: () => PLACED }, ...EXAMPLES])(
  'after any edits and undos of $id, the results kept are those of verify',
  (example) => {
    const steps = fc.array(fc.tuple(fc.nat(EDITS.length), fc.nat(999), fc.nat(999)), { minLength: 5, maxLength: 8 })
    fc.assert(
      fc.property(steps, (edits) => {
        const follow = follower()
        const history = [example.project()]
        follow(history[0])
        for (const [kind, a, b] of edits) {
          const project = EDITS[kind]?.(history.at(-1), a, b) ?? pick(history, a)
          history.push(project)
          expect(follow(project).verification).toEqual(verify(project))
        }
      }),
      seeded(6),
    )
  },
)

test('a break in the kilometres moves the circuits past it, and a tap or a title moves nothing', () => {
  const follow = follower()
  expect(follow(PLACED).verification.circuits[2].substationDistanceM).toBe(2500)
  const broken = withCircuit(PLACED, 0, { lengthM: 700 })
  expect(follow(broken).verification.circuits[2].substationDistanceM).toBe(2200)
  expect(follow({ ...withCircuit(broken, 1, { feedTapV: 9 }), title: 'B' }).solved).toEqual(['B'])
})

test('where no circuit is measured along the line, a new length solves one circuit', () => {
  const follow = follower()
  const { substations, ...plain } = PLACED
  follow(plain)
  expect(follow(withCircuit(plain, 0, { lengthM: 700 })).solved).toEqual(['A'])
})
