import * as z from 'zod/mini'
import { FORMAT, type Project } from '../../calc/project/project'
import { LIMITS } from '../problems/limits'
import { InputError, type Problem } from '../problems/problem'
import { projectFaults, repeatedIds } from './consistency'
import { decodeText } from './decode'
import { parseJson } from './json'
import { schemaProblems } from './schema/problems'
import { circuitSchema } from './schema/circuit'
import { projectSchema } from './schema/project'

export interface ReadProject {
  project: Project
  /** Contradictions and unread cells. The window opens such a project and shows them; the command line stops. */
  faults: Problem[]
}

export function refuseIfTooLarge(byteCount: number): void {
  if (byteCount > LIMITS.fileBytes) {
    throw new InputError([{ cause: 'file.tooLarge', terms: { limitMb: LIMITS.fileBytes / 2 ** 20 } }])
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The faults of those circuits that are well formed, in a file whose other parts are not. */
function faultsOfTheRest(data: Record<string, unknown>): Problem[] {
  const circuits = (Array.isArray(data.circuits) ? data.circuits : []).flatMap(
    (circuit: unknown) => z.safeParse(circuitSchema, circuit).data ?? [],
  )
  const equipment = z.safeParse(projectSchema.shape.equipment, data.equipment)
  const faults = projectFaults({ circuits, equipment: equipment.data })
  return equipment.success ? faults : faults.filter(({ cause }) => cause !== 'note.unknownEquipment')
}

/** Compiling the schema pays for itself on a large project. The page's content policy forbids it. */
function schemaFor({ circuits }: Record<string, unknown>): typeof projectSchema {
  const large = Array.isArray(circuits) && circuits.length > 1000
  return import.meta.env.SSR && large ? z.compile(projectSchema) : projectSchema
}

/** Checks data that has been parsed already. `earlier` are problems to report along with its own. */
export function projectFrom(data: unknown, earlier: Problem[] = []): ReadProject {
  if (!isObject(data)) throw new InputError([{ cause: 'file.notAProject' }])
  if (typeof data.format === 'number' && data.format > FORMAT) {
    throw new InputError([{ cause: 'file.newerFormat', terms: { format: data.format, known: FORMAT } }])
  }
  if (Array.isArray(data.circuits) && data.circuits.length > LIMITS.circuits) {
    throw new InputError([{ cause: 'file.tooManyCircuits', terms: { limit: LIMITS.circuits } }])
  }
  const parsed = z.safeParse(schemaFor(data), data)
  const problems = [...earlier, ...schemaProblems(parsed.error?.issues ?? [], data), ...repeatedIds(data)]
  if (!parsed.success || problems.length > 0) throw new InputError([...problems, ...faultsOfTheRest(data)])
  return { project: parsed.data, faults: projectFaults(parsed.data) }
}

/** Reads a `.binario` file. Throws an `InputError`, with every problem at once, when it holds no usable project. */
export function readProject(bytes: Uint8Array): ReadProject {
  refuseIfTooLarge(bytes.length)
  const { value, problems } = parseJson(decodeText(bytes))
  return projectFrom(value, problems)
}
