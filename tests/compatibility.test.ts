import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import * as library from '../app/library'
import { PROJECT } from '../app/project/fields/project-fields'

// What is listed here has been released. Add to it, but never take from it.

test('the package keeps every export', () => {
  const released = `
    ILLUSTRATIVE_EQUIPMENT InputError RULES VERSION approachesOf ballastCurve billOfMaterials blockFindings
    checkWords circuitCase codeSequence compareProjects deriveImpedance deriveRails describeProblem expectedReadings
    explain explainCircuit fewestGroups fieldReadings headroomOf openDocument operatingPoint planJoints projectFrom
    readProject readingsOf regulate runsOf sensitivityOf shuntCurve singleLineMeasures singleTrackFindings tapMap
    translator verify verifyCircuit writeProject writeReport
    afterEdit giveReason notChecked openQuestions reasonsGiven takeImplied
    addVisits modelAgainstTrack narrowingOf`
  expect(Object.keys(library).sort()).toEqual(released.trim().split(/\s+/).sort())
})

test('what the exports give keeps its fields, and what they took is still taken', () => {
  const circuit = { id: 'A', kind: 'line', track: '1', from: '1+000', to: '2+000', lengthM: 1200 }
  const signals = [{ id: 'S', track: '1', at: '0+970', direction: 'rising' }]
  const project = { format: 1, substations: [{ at: '0+500' }], circuits: [circuit], signals }
  expect(library.circuitCase(project, circuit).nearestSubstationMm).toBe(500_000)
  const [{ circuits, ...run }] = library.runsOf(project)
  expect(run.track).toMatchObject({ hasUnplaced: false, breaks: [{ atMm: 1_500_000, surplusMm: 200_000 }] })
  expect([...run.track.jointsMm]).toEqual([1_000_000, 2_000_000])
  expect(library.codeSequence(run)).toMatchObject([{ signal: 'S', lengthM: 1200 }])
})

describe('a file of format 1', () => {
  // The first is as the first release wrote it, and is never edited. The second holds the fields added since.
  const FILES = ['format-1.binario', 'format-1-additions.binario']
  const bytesOf = (name) => readFileSync(new URL(`fixtures/formats/${name}`, import.meta.url))
  const dataOf = (name) => JSON.parse(bytesOf(name).toString())
  const { project } = library.readProject(bytesOf('format-1.binario'))

  /** The paths under `shape` that none of `values` holds. */
  function lacking(shape, values, path) {
    if (values.length === 0) return [path]
    if (shape.of) return lacking(shape.of, values.flatMap(Object.values), path)
    return Object.entries(shape.members ?? {}).flatMap(([key, member]) =>
      lacking(
        member,
        values.map((value) => value[key]).filter((value) => value != null),
        `${path}.${key}`,
      ),
    )
  }

  test.each(FILES)('opens whole, and is saved as it was: %s', (name) => {
    expect(JSON.parse(library.writeProject(library.readProject(bytesOf(name)).project))).toEqual(dataOf(name))
  })

  test('has each declared field in one of these files', () => {
    expect(lacking(PROJECT, FILES.map(dataOf), 'project')).toEqual([])
  })

  test('still gives the figures of reference case E1', () => {
    const { circuits } = library.verify(project)
    expect(circuits.find(({ id }) => id === 'E1')).toMatchObject({
      feedTapV: 13,
      limitShuntOhm: expect.closeTo(0.376508, 5),
    })
  })
})
