import { expect, test } from 'vitest'
import { verify } from '../../calc/verify'
import { verdictFile } from '../cases/verdict-files'
import { mapped } from './random-lines'

// Each is a wrong design, with one field left out or filled in so that it might pass.

const changed = (name, changes) =>
  mapped(verdictFile(name), (field, value) => (field in changes ? changes[field] : value))
const unmet = (project) =>
  verify(project).checks.flatMap(({ rule, status }) => (status === 'pass' ? [] : `${rule} ${status}`))

test('a signal with no role may be a protection signal, which is asked only where it decides', () => {
  const name = 'short-circuit-past-protection-signal'
  expect(unmet(changed(name, { role: undefined }))).toEqual(['input.agreement incomplete'])
  expect(unmet(changed(name, { role: undefined, to: '10+130' }))).toEqual([])
  expect(unmet(changed(name, { role: 'block' }))).toEqual([])
})

test.each(['-', 'no', 'N.D.', 'nessuna', '?'])('“%s” is no authorisation, and no source', (text) => {
  const crossings = ['10+000', '12+000'].map((at) => ({ id: at, at, nextSignalM: 900 }))
  const crossingGroups = [{ id: 'G', longestTrainM: 600, authorisation: text, crossings }]
  expect(unmet({ ...verdictFile('selected-bond-too-light'), crossingGroups })).toEqual(['crossing.group fail'])
  expect(unmet(changed('stretch-named-from-both-ends', { supply: text }))).toEqual(['single-track.supply incomplete'])
})

test('a feeder typed in kilovolts is not spared its earthed centre', () => {
  const feeder = { voltageV: 1, centreEarthed: false }
  expect(unmet({ ...verdictFile('selected-bond-too-light'), feeder })).toEqual(['supply.quality incomplete'])
})

test('an overlay on a track that has no circuit is pointed out', () => {
  const project = verdictFile('overlays-either-side-of-a-joint')
  const overlays = project.overlays.with(1, { ...project.overlays[1], track: 'dispari' })
  expect(unmet({ ...project, overlays })).toEqual(['layout.names warn'])
})

test('so is a cross bond, which would otherwise earth nothing unseen', () => {
  const named = (track) =>
    verify({ ...verdictFile('selected-bond-too-light'), crossBonds: [{ at: '10+000', track }] }).checks.filter(
      ({ rule }) => rule === 'layout.names',
    )
  expect(named('dispari')).toMatchObject([{ status: 'warn', aspect: 'unknownTrack', value: 'dispari' }])
  expect([named('Binario 1'), named(undefined)]).toEqual([[], []])
})

test('overlays 400 m apart by the kilometres are neighbours if a break takes 350 m away', () => {
  const project = verdictFile('overlays-either-side-of-a-joint')
  const [one, other] = project.overlays
  const overlays = [
    { ...one, to: '10+200' },
    { ...other, from: '10+600' },
  ]
  const verdictWith = (fields) =>
    verify({ ...project, overlays, circuits: project.circuits.with(0, { ...project.circuits[0], ...fields }) }).verdict
  expect([{}, { lengthM: 350 }, { lengthM: 350, reasons: { lengthM: 'Salto' } }].map(verdictWith)).toEqual([
    'pass',
    'incomplete',
    'fail',
  ])
})
