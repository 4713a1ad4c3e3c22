import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import { verify } from '../../calc/verify'

/** Figures for tests alone, marked confirmed so that a plain pass is possible. */
export const CONFIRMED = { ...ILLUSTRATIVE_EQUIPMENT, source: 'Test values', confirmed: true }

/** A circuit with nothing missing, which passes every check. */
export const soundCircuit = (fields = {}) => ({
  id: '101',
  kind: 'line',
  lengthM: 1350,
  substationDistanceM: 8000,
  equipment: 'test',
  feedCableM: 0,
  receiverCableM: 0,
  ...fields,
})

export const projectOf = (circuits, fields = {}) => ({
  format: 1,
  catenaryMm2: 440,
  equipment: { test: CONFIRMED },
  circuits,
  ...fields,
})

/** The checks that one rule makes on a sound circuit with some fields changed. */
export const checksOf = (rule, circuit, project = {}) =>
  verify(projectOf([soundCircuit(circuit)], project)).checks.filter((check) => check.rule === rule)

export const statusOf = (rule, circuit, project) =>
  checksOf(rule, circuit, project)
    .map(({ status }) => status)
    .join()
