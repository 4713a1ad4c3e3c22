import { feeder } from './feeder'
import { fields } from './fields'
import { traction } from './traction'
import { views } from './views'

export const power = { ...fields, ...traction, ...feeder, ...views }
