export { addVisits, type RefusedVisit, type VisitsAdded } from './add-visits'
export { modelAgainstTrack, type SetAgreement } from './agreement'
export type { Visit } from '../project/visit'
export type { BallastInference } from '../rules/visits/ballast'
export {
  deriveImpedance,
  deriveRails,
  type Derived,
  type MeterReading,
  type RailFigures,
  type RailTest,
} from './derive'
export { expectedReadings, type Expected } from '../rules/visits/expected'
export { fieldReadings, readingsOf, type FieldReadings } from './measurements'
export { sensitivityOf, type FigureEffect, type Sensitivity } from './sensitivity'
