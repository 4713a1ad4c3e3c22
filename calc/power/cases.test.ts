import { expect, test } from 'vitest'
import { powerCase } from '../../tests/cases/power'
import { verify } from '../verify'

test.each(['single-track', 'double-track'])('the currents of the %s are those of the reference', (name) => {
  const { project, expected } = powerCase(name)
  const { circuits } = verify(project)
  expect(circuits.map(({ id }) => id).sort()).toEqual(Object.keys(expected.traction))
  for (const { id, tractionA } of circuits) {
    for (const [figure, amperes] of Object.entries(expected.traction[id])) {
      expect(Math.abs(tractionA[figure] - amperes), `${id} ${figure}`).toBeLessThanOrEqual(0.05 + amperes / 2000)
    }
  }
})

test('the cabinets of the double track have the reference’s voltages, and run A fails', () => {
  const { project, expected } = powerCase('double-track')
  expect(verify(project).checks.filter(({ rule }) => rule === 'feeder.drop')).toMatchObject(
    Object.entries(expected.cabinetV).map(([subject, volts], at) => ({
      subject,
      value: expect.closeTo(volts, 2),
      status: at <= 6 ? 'fail' : 'pass',
      provisional: false,
    })),
  )
})
