import { expect, it } from 'vitest'
import { moveJoint } from '../../../calc/design/move-joint'
import { verify } from '../../../calc/verify'
import { onLine, projectOf } from '../../../tests/cases/awkward-layouts'
import { translator } from '../../messages/translator'
import { statementOf } from '../../revision/issue'
import { writePlan } from './write'

const svgOf = async (project) => new TextDecoder().decode(await writePlan(project, 'svg', translator('en')))

it('marks the joint, the circuits and the signal that have moved since the issued revision', async () => {
  const circuits = ['a', 'b', 'c'].map((id, at) => onLine(id, '1', at * 1000, at * 1000 + 1000))
  const signals = [{ id: 'P', track: '1', at: '0+975', direction: 'rising' }]
  const first = projectOf(circuits, { signals, titleBlock: { revisions: [{ rev: 'A' }] } })
  const issued = { ...first, issues: [statementOf(first, verify(first))] }
  const moved = moveJoint(issued, { circuit: 'a', end: 'to' }, '1+100', { signals: true })
  const svg = await svgOf({ ...moved, titleBlock: { revisions: [{ rev: 'A' }, { rev: 'B' }] } })
  expect(svg.match(/∆ [^<]+/g).sort()).toEqual(['∆ 1+100', '∆ P', '∆ a', '∆ b'])
  expect(svg).toContain('Changed since rev. A')
  expect(await svgOf(issued)).not.toContain('∆')
})

it('gives one blank sheet for an empty project', async () => {
  expect(await svgOf({ format: 1, circuits: [] })).toContain('>1 of 1<')
})
