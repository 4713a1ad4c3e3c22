import { expect, test } from 'vitest'
import { moveJoint } from './move-joint'

const project = {
  format: 1,
  signals: [
    { id: 'S', track: 'I', at: '0+975', direction: 'rising', overlap: { releaseAt: '1+200' } },
    { id: 'T', track: 'I', at: '1+025', direction: 'falling' },
    { id: 'U', track: 'II', at: '0+975', direction: 'rising' },
  ],
  crossBonds: [{ at: '1+000' }],
  circuits: [
    { id: 'a', kind: 'line', track: 'I', from: '0+000', to: '1+000', lengthM: 1100 },
    { id: 'b', kind: 'station', track: 'I', from: '1+500', to: '1+001', branches: [{ id: '1', atM: 450 }] },
    { id: 'c', kind: 'line', track: 'II', from: '0+000', to: '1+000' },
  ],
}
const JOINT = { circuit: 'a', end: 'to' }

test('both circuits of a joint follow it, and nothing else moves', () => {
  const moved = moveJoint(project, JOINT, '1+150')
  expect(moved.circuits).toEqual([
    { ...project.circuits[0], to: '1+150', lengthM: 1250, branches: [{ id: '1', atM: 1050 }] },
    { id: 'b', kind: 'station', track: 'I', from: '1+500', to: '1+150' },
    project.circuits[2],
  ])
  expect([moved.signals, moved.crossBonds]).toEqual([project.signals, project.crossBonds])
})

test('its signals follow if they are wished to, each at its distance', () => {
  const { signals } = moveJoint(project, JOINT, '0+900', { signals: true })
  expect(signals.map(({ at }) => at)).toEqual(['0+875', '0+925', '0+975'])
  expect(signals[0].overlap.releaseAt).toBe('1+100')
})

test.each(['1+500', '0+000', '2+000', 'x'])('it cannot go to %s', (to) => {
  expect(moveJoint(project, JOINT, to)).toBeNull()
})
