import { fields } from './fields'

export const power = { ...fields }
