import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { powerCase } from '../cases/power'
import { temporaryFolder } from '../temporary-folder'
import { binario, fileHolding } from './binario'

const { project, expected } = powerCase('double-track')

it('gives the currents in the JSON, from a project and from its exported workbook', () => {
  const [file, workbook] = [fileHolding(project), join(temporaryFolder(), 'line.xlsx')]
  binario(['export', file, '-o', workbook])
  for (const input of [file, workbook]) {
    const { circuits, checks } = JSON.parse(binario(['check', input, '--json']).stdout)
    expect(circuits[0].tractionA?.threeMinutes, input).toBeCloseTo(expected.traction['101'].threeMinutes, 0)
    expect(checks.find(({ subject }) => subject === 'G6').value, input).toBeCloseTo(expected.cabinetV.G6, 2)
  }
})

it('writes the traction network for ngspice, or says why it cannot', () => {
  const output = join(temporaryFolder(), 'traction.cir')
  const spice = (of) => binario(['spice', fileHolding(of), '--circuit', '107', '--traction', '-o', output])
  expect(spice({ ...project, traffic: [] })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/needs complete traffic/),
  })
  expect(spice(project).status).toBe(0)
  expect(readFileSync(output, 'utf8')).toMatch(/km 15\+600\nGtrain1/)
})
