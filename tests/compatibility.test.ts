import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import * as library from '../app/library'

// What is listed here has been released. Add to it, but never take from it.

test('the package keeps every export', () => {
  const released = `
    ILLUSTRATIVE_EQUIPMENT InputError RULES VERSION approachesOf ballastCurve billOfMaterials blockFindings
    checkWords circuitCase codeSequence compareProjects deriveImpedance deriveRails describeProblem expectedReadings
    explain explainCircuit fewestGroups fieldReadings headroomOf openDocument operatingPoint planJoints projectFrom
    readProject readingsOf regulate runsOf sensitivityOf shuntCurve singleLineMeasures singleTrackFindings tapMap
    translator verify verifyCircuit writeProject writeReport
    afterEdit giveReason notChecked openQuestions reasonsGiven takeImplied`
  expect(Object.keys(library).sort()).toEqual(released.trim().split(/\s+/).sort())
})

describe('a file of format 1', () => {
  const bytes = readFileSync(new URL('fixtures/formats/format-1.binario', import.meta.url))
  const { project } = library.readProject(bytes)

  test('opens whole, and is saved as it was', () => {
    expect(JSON.parse(library.writeProject(project))).toEqual(JSON.parse(bytes.toString()))
  })

  test('still gives the figures of reference case E1', () => {
    const { circuits } = library.verify(project)
    expect(circuits.find(({ id }) => id === 'E1')).toMatchObject({
      feedTapV: 13,
      limitShuntOhm: expect.closeTo(0.376508, 5),
    })
  })
})
