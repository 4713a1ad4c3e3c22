import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import { jointsOf } from '../../calc/layout/joints'
import { substationBondsM } from '../../calc/layout/substations'
import type { Circuit } from '../../calc/project/circuit'
import { extentOf, KM_POINT, kmPointAt, toMm } from '../../calc/project/distance'
import { ILLUSTRATIVE_EQUIPMENT, ILLUSTRATIVE_KEY } from '../../calc/project/equipment'
import type { Issue, StatedCircuit, StatedPlace } from '../../calc/project/issue'
import type { Project } from '../../calc/project/project'
import { revisionOf } from '../../calc/project/title-block'
import { survey, type Survey } from '../../calc/survey'
import type { CircuitResult, Verification } from '../../calc/verify'
import { LISTS } from '../project/lists'
import { rowsOf, type Row } from '../project/lists/rows'

const DIGEST_DIGITS = 10
/** They say where the design came from, or what was found on it, and are no part of it. */
const BESIDE_THE_DESIGN = ['format', 'title', 'titleBlock', 'source', 'importNotes', 'issues', 'visits', 'circuits']

const PLACE_LISTS = LISTS.filter(({ fields }) => fields.some(({ path }) => path === 'at'))

/** The same for equal values, in whatever order their keys were typed. Kilometric points (`at`) are stated apart. */
function digest(value: unknown): string {
  const text = JSON.stringify(value, (key, part: unknown) => {
    if (key === 'at') return undefined
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
  })
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, DIGEST_DIGITS)
}

function branchEndsOf(line: Survey): Map<Circuit, Record<string, string>> {
  const ends = new Map<Circuit, Record<string, string>>()
  for (const { mm, sides } of jointsOf(line)) {
    const at = Number.isFinite(mm) ? kmPointAt(mm) : ''
    for (const { circuit, end, branch } of KM_POINT.test(at) ? sides : []) {
      if (end === 'branch' && branch) ends.set(circuit, { ...ends.get(circuit), [branch.id]: at })
    }
  }
  return ends
}

function statedCircuit(
  line: Survey,
  circuit: Circuit,
  result: CircuitResult,
  branchEnds?: Record<string, string>,
): StatedCircuit {
  const { id, track, from, to, feedCableM, receiverCableM, ...rest } = circuit
  const { lengthM, bond, feedTapV, receiverRatio, branchRatios = [], verdict } = result
  const statedElsewhere = ['lengthM', 'bond', 'feedTapV', 'receiverRatio', 'measured', 'measuredOn', 'note']
  return {
    ...{ id, track, from, to, feedCableM, receiverCableM, branchEnds, verdict },
    lengthM: lengthM ?? undefined,
    bond: bond ?? undefined,
    substationBond: substationBondsM(line, circuit, extentOf(circuit), toMm(lengthM ?? 0)).length > 0 || undefined,
    feedTapV: feedTapV ?? undefined,
    ratios: receiverRatio === null ? undefined : [receiverRatio, ...branchRatios],
    otherData: digest(Object.fromEntries(Object.entries(rest).filter(([key]) => !statedElsewhere.includes(key)))),
  }
}

/** A place with no name goes by its kilometre. */
export const placeName = ({ id, name, at }: Row): string => String(id || name || at)

function placesOf(project: Project): StatedPlace[] {
  return PLACE_LISTS.flatMap((list) =>
    rowsOf(project, list).flatMap((row) =>
      typeof row.at === 'string' ? { list: list.key, name: placeName(row), at: row.at, otherData: digest(row) } : [],
    ),
  )
}

const withoutPlaces = (part: unknown): unknown =>
  Array.isArray(part) ? part.filter((row: Row) => typeof row.at !== 'string') : part

/** What a report of this project states, without its date. */
export function statementOf(
  project: Project,
  { verdict, circuits }: Pick<Verification, 'verdict' | 'circuits'>,
): Issue {
  const line = survey(project)
  const branchEnds = branchEndsOf(line)
  // Saving writes the built-in set into the file, which changes nothing.
  const design = { ...project, equipment: { [ILLUSTRATIVE_KEY]: ILLUSTRATIVE_EQUIPMENT, ...project.equipment } }
  const parts = Object.entries(design).filter(([key, part]) => part !== undefined && !BESIDE_THE_DESIGN.includes(key))
  const statement: Issue = {
    rev: revisionOf(project.titleBlock),
    verdict,
    circuits: project.circuits.map((each, at) =>
      statedCircuit(line, each, circuits[at] as CircuitResult, branchEnds.get(each)),
    ),
    places: placesOf(project),
    otherData: Object.fromEntries(parts.map(([key, part]) => [key, digest(withoutPlaces(part))])),
  }
  // As its file would give it back: without the keys that have no value.
  return JSON.parse(JSON.stringify(statement)) as Issue
}
