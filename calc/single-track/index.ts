// What the npm package exports of the single track.

export type { Crossing, CrossingGroup, CrossingScheme, SingleLineStation } from '../project/single-track'
export { singleTrackFindings, type SingleTrackFindings } from './findings'
export { fewestGroups } from './grouping'
export { singleLineMeasures, type SingleLineMeasure } from './single-line'
