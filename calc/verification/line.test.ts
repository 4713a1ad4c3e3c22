import { expect, test } from 'vitest'
import { projectOf, soundCircuit } from '../../tests/cases/checks'
import { assembleProject, reviewLine, verify, verifyCircuit } from '../verify'

// A meets B and B meets C. D starts 100 m after C, and E starts 100 m inside D.
const project = projectOf(
  [
    ['C', '3+000', '4+000'],
    ['A', '1+000', '2+000'],
    ['E', '4+900', '6+000'],
    ['B', '2+000', '3+000'],
    ['D', '4+100', '5+000'],
  ].map(([id, from, to]) => soundCircuit({ id, from, to, track: 'pari', lengthM: undefined })),
)

const meetings = (checks) =>
  checks.filter(({ rule }) => rule === 'layout.continuity').map(({ subject, status }) => `${subject} ${status}`)

test('a review leaves out only the plain passes, and counts them', () => {
  const review = reviewLine(project)
  expect(meetings(review.brief)).toEqual(['D warn', 'E fail'])
  expect(review.sparedPasses).toBe(2)
  expect(meetings(review.withPassesOf('C'))).toEqual(['C pass', 'D warn', 'E fail'])
  expect(meetings(review.all())).toEqual(['B pass', 'C pass', 'D warn', 'E fail'])
})

test('a verification assembled from a review is the one that verify gives', () => {
  const circuits = project.circuits.map((circuit) => verifyCircuit(project, circuit))
  expect(assembleProject(project, circuits, reviewLine(project))).toEqual(verify(project))
})
