import { expect, test } from 'vitest'
import { planJoints } from '../../../../calc/design/plan/plan'
import { ILLUSTRATIVE_EQUIPMENT } from '../../../../calc/project/equipment'
import { draftFor, projectFor, requestFor } from './draft'

const project = {
  format: 1,
  catenaryMm2: 440,
  substations: [
    { name: 'Alfa', at: '20+000' },
    { name: 'Beta', at: '40+000' },
  ],
  equipment: { A: { ...ILLUSTRATIVE_EQUIPMENT, source: 'A', confirmed: true }, B: ILLUSTRATIVE_EQUIPMENT },
  circuits: [
    { id: '1', kind: 'line', from: '0+000', to: '2+500', equipment: 'A' },
    { id: '2', kind: 'line', from: '2+500', to: '3+000', equipment: 'B' },
  ],
}

test('a substation keeps its name when its kilometre changes, whatever else is added', () => {
  const draft = { ...draftFor(project, []), substations: ['5+000', '20+000', '41+000'] }
  expect(projectFor(project, draft).substations).toEqual([
    { at: '5+000' },
    { name: 'Alfa', at: '20+000' },
    { name: 'Beta', at: '41+000' },
  ])
})

test('selected circuits are planned again each on its own set', () => {
  const { stretch } = requestFor(project, draftFor(project, project.circuits))
  const { circuits } = planJoints(project, stretch).plan
  expect(circuits.map(({ to, equipment }) => `${to} ${equipment}`)).toEqual(['1+250 A', '2+500 A', '3+000 B'])
})
