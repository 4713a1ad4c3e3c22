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
