import { FORMAT, type Project } from '../../calc/project/project'
import { LIMITS } from './problems/limits'
import { InputError, type Problem } from './problems/problem'
import { cutShort, MOST_PROBLEMS, projectFaults, repeatedIds } from './consistency'
import { decodeText } from './decode'
import { CIRCUIT } from './fields/circuit-fields'
import { PROJECT } from './fields/project-fields'
import { withFutureDatesSetAside } from './future-dates'
import { parseJson } from './json'
import { isObject, parseAs } from './schema/parse'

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

/** The faults of those circuits that are well formed, in a file whose other parts are not. */
function faultsOfTheRest(data: Record<string, unknown>): Problem[] {
  const circuits = (Array.isArray(data.circuits) ? data.circuits : []).flatMap(
    (circuit: unknown) => parseAs(CIRCUIT, circuit).data ?? [],
  )
  const sets = parseAs(PROJECT, { format: FORMAT, equipment: data.equipment, circuits: [] }).data
  const faults = projectFaults({ circuits, equipment: sets?.equipment })
  return sets ? faults : faults.filter(({ cause }) => cause !== 'note.unknownEquipment')
}

/** Another program's JSON, or the output of `check --json`, would otherwise get an error for each of its keys. */
function isForeign(data: Record<string, unknown>): boolean {
  if (data.format === FORMAT && Array.isArray(data.circuits)) return false
  const keys = Object.keys(data)
  const unknown = keys.filter((key) => !Object.hasOwn(PROJECT.members, key))
  return unknown.length > keys.length / 2
}

/** Checks data that has been parsed already. `earlier` are problems to report along with its own. */
export function projectFrom(data: unknown, earlier: Problem[] = []): ReadProject {
  if (!isObject(data)) throw new InputError([{ cause: 'file.notAProject' }])
  if (typeof data.format === 'number' && data.format > FORMAT) {
    throw new InputError([{ cause: 'file.newerFormat', terms: { format: data.format, known: FORMAT } }])
  }
  if (isForeign(data)) throw new InputError([{ cause: 'file.otherJson' }])
  if (Array.isArray(data.circuits) && data.circuits.length > LIMITS.circuits) {
    throw new InputError([{ cause: 'file.tooManyCircuits', terms: { limit: LIMITS.circuits } }])
  }
  const parsed = parseAs(PROJECT, data)
  const problems = [...earlier, ...parsed.problems, ...repeatedIds(data)]
  if (!parsed.data || problems.length > 0) {
    throw new InputError(cutShort(problems.length > MOST_PROBLEMS ? problems : [...problems, ...faultsOfTheRest(data)]))
  }
  return { project: withFutureDatesSetAside(parsed.data), faults: cutShort(projectFaults(parsed.data)) }
}

/** Reads a `.binario` file. Throws an `InputError`, with every problem at once, when it holds no usable project. */
export function readProject(bytes: Uint8Array): ReadProject {
  refuseIfTooLarge(bytes.length)
  const { value, problems } = parseJson(decodeText(bytes))
  return projectFrom(value, problems)
}
