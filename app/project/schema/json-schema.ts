import * as z from 'zod/mini'
import { projectSchema } from './project'

/** The JSON Schema of a `.binario` file. It cannot express the checks across fields, such as unique ids. */
export function projectJsonSchema(): Record<string, unknown> {
  return { ...z.toJSONSchema(projectSchema, { io: 'input' }), title: 'Binario project' }
}
