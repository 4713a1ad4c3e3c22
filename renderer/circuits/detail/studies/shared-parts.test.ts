import { expect, it } from 'vitest'
import type { Project } from '../../../../calc/project/project'
import { withoutParts, withParts } from './shared-parts'

it('gives back the very parts of the project that a worker left unchanged', () => {
  const project: Project = {
    format: 1,
    substations: [{ at: '1+000' }],
    circuits: [
      { id: 'a', kind: 'line' },
      { id: 'b', kind: 'line' },
    ],
  }
  const copy = structuredClone(project)
  const answer = { before: copy, after: { ...copy, circuits: copy.circuits.with(1, { id: 'b', kind: 'station' }) } }
  const { before, after } = withParts(project, structuredClone(withoutParts(copy, answer))) as typeof answer
  expect(after).toEqual(answer.after)
  expect(before).toBe(project)
  expect(after.circuits[0]).toBe(project.circuits[0])
  expect(after.substations).toBe(project.substations)
})
