import { feeder } from './feeder'
import { fields } from './fields'
import { traction } from './traction'

export const power = { ...fields, ...traction, ...feeder }
