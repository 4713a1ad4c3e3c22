/// <reference types="vite/client" />
// What the npm package exports. Programs depend on every name here, so one may be added but never taken away.

export * from '../calc/block'
export type { BallastPoint, ShuntPoint } from '../calc/studies/curves'
export type { BranchModel, CircuitModel, Earthing, Position, Taps } from '../calc/circuit/model'
export type { OperatingPoint, Situation } from '../calc/circuit/operating-point'
export type { Regulation } from '../calc/circuit/regulation'
export type { State } from '../calc/circuit/states'
export * from '../calc/design'
export { explain, explainCircuit } from '../calc/explain'
export * from '../calc/field-work'
export { notChecked, type NotChecked } from '../calc/not-checked'
export type { BondType, Circuit, CircuitKind, Measured } from '../calc/project/circuit'
export type { KmPoint } from '../calc/project/distance'
export { ILLUSTRATIVE_EQUIPMENT, type EquipmentSet, type Impedance } from '../calc/project/equipment'
export type { Project } from '../calc/project/project'
export type { Question } from '../calc/questions/question'
export { afterEdit, giveReason, openQuestions, reasonsGiven, takeImplied } from '../calc/edits/settle'
export { ballastCurve, expectedReadings, operatingPoint, regulate, shuntCurve, tapMap } from '../calc/released'
export { RULES } from '../calc/released'
export type { Check, Doubt, Status } from '../calc/rules/check'
export * from '../calc/single-track'
export { narrowingOf, type Narrowing } from '../calc/studies/narrowing'
export type { Tally, Verdict } from '../calc/rules/verdict'
export {
  circuitCase,
  verify,
  verifyCircuit,
  type CircuitResult,
  type CircuitVerification,
  type ProjectVerification,
  type Verification,
} from '../calc/verify'
export type { Step } from '../calc/working/step'
export { checkWords, type CheckWords } from './checks/words'
export { translator, type Language, type Translator } from './messages/translator'
export { openDocument, type OpenedDocument } from './open'
export { describeProblem } from './project/problems/describe'
export { InputError, type Problem } from './project/problems/problem'
export { projectFrom, readProject, type ReadProject } from './project/read'
export { writeProject } from './project/write'
export { writeReport, type Report, type ReportOptions } from './report/write'
export { VERSION } from './version'
export { compareProjects, type Change, type Comparison } from './compare/compare'
