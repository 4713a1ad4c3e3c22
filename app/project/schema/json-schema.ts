import * as z from 'zod/mini'
import { PROJECT } from '../fields/project-fields'
import { schemaOf } from './schema'

/** The JSON Schema of a `.binario` file. It cannot express the checks across fields, such as unique ids. */
export function projectJsonSchema(): Record<string, unknown> {
  return { ...z.toJSONSchema(schemaOf(PROJECT), { io: 'input' }), title: 'Binario project' }
}
