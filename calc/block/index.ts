// What the npm package exports of the coded block.

export type { Direction, Feeder, Overlay, Signal, SignalRole } from '../project/block'
export type { Code } from '../rules/block/code-timing'
export { approachesOf, type Approach } from './approach'
export { blockFindings, type BlockFindings, type BlockSection } from './findings'
export { runsOf, type Run } from './runs'
export {
  codeSequence,
  type Aspect,
  type Reason,
  type Scenario,
  type SectionState,
  type Setting,
  type Train,
} from './sequence'
