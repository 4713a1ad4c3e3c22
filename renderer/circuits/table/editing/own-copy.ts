import { EQUIPMENT_FIELDS, figureOf, sameFigure } from '../../../../app/project/equipment/fields'
import { CIRCUIT_FIELDS } from '../../../../app/project/fields/circuit-fields'
import { PROJECT } from '../../../../app/project/fields/project-fields'
import { group, items, required, text } from '../../../../app/project/fields/shape'
import { parseAs } from '../../../../app/project/schema/parse'
import type { Circuit } from '../../../../calc/project/circuit'
import { equipmentNamed, ILLUSTRATIVE_KEY, type EquipmentSet } from '../../../../calc/project/equipment'
import type { Project } from '../../../../calc/project/project'
import { freeName, withSet } from '../../../pages/equipment/sets'
import { storedEntry, withEntry } from './entry'

// A copied cell shows a value that may only be computed. What its circuit held travels in the copy's HTML, which every
// way of pasting can read, in any window. A spreadsheet drops it, so cells that come back with it are unchanged.

export interface OwnCopy {
  /** The text that was copied with it, as a check that nothing has rewritten the one and kept the other. */
  textSum: string
  /** The key of each column. Whole rows have none: they bring every field, and their branches. */
  columns?: string[]
  /** One for each row, with no more than was copied. */
  circuits: Circuit[]
  /** The sets that they name. */
  equipment?: Record<string, EquipmentSet>
}

const { circuits, equipment } = PROJECT.members
const OWN_COPY = group<OwnCopy>({ textSum: { ...text, ...required }, columns: items(text), circuits, equipment })

/** Line ends are left out, since each system's clipboard has its own. */
function sumOf(copied: string): string {
  let sum = 0
  for (const character of copied.replace(/[\r\n]/g, '')) sum = (Math.imul(sum, 31) + character.charCodeAt(0)) | 0
  return String(sum)
}

/** The attribute for the HTML of a copy. A reason stays behind: it answers for figures in their own project. */
export function ownCopyAttribute(project: Project, rows: Circuit[], copiedText: string, columns?: string[]): string {
  const fields = CIRCUIT_FIELDS.filter(({ path }) => columns?.includes(path))
  const cutDown = (circuit: Circuit): Circuit =>
    fields.reduce((part, field) => withEntry(part, storedEntry(circuit, field)), { id: circuit.id, kind: circuit.kind })
  const circuits = rows.map(({ reasons, ...circuit }) => (columns ? cutDown(circuit) : circuit))
  const named = new Set(circuits.map(({ equipment }) => equipment))
  const sets = Object.entries(project.equipment ?? {}).filter(([name]) => name !== ILLUSTRATIVE_KEY && named.has(name))
  const copy: OwnCopy = { textSum: sumOf(copiedText), columns, circuits, equipment: Object.fromEntries(sets) }
  return `data-binario="${encodeURIComponent(JSON.stringify(copy))}"`
}

/** Undefined for a copy from any other program. */
export function ownCopyIn(html: string, copiedText: string): OwnCopy | undefined {
  const [, written] = /<table[^>]*? data-binario="([^"]*)"/.exec(html) ?? []
  if (written === undefined) return undefined
  try {
    const { data } = parseAs(OWN_COPY, JSON.parse(decodeURIComponent(written)))
    return data?.textSum === sumOf(copiedText) ? data : undefined
  } catch {
    return undefined
  }
}

const sameSet = (a: EquipmentSet, b: EquipmentSet): boolean =>
  EQUIPMENT_FIELDS.every((field) => sameFigure(figureOf(a, field), figureOf(b, field)))

/**
 * Brings along the sets that the project lacks. Where it has other figures under the same name, the copy's set gets a
 * new name, so that no circuit changes figures unseen.
 */
export function withSetsOf(copy: OwnCopy, into: Project): { project: Project; circuits: Circuit[]; added: string[] } {
  let project = into
  const names = new Map<string | undefined, string>()
  const added: string[] = []
  for (const [name, set] of Object.entries(copy.equipment ?? {})) {
    const twin = Object.keys(project.equipment ?? {})
      .filter((own) => own === name || own.startsWith(`${name} `))
      .find((own) => sameSet(set, equipmentNamed(project.equipment, own) as EquipmentSet))
    const given = twin ?? freeName(project, name)
    names.set(name, given)
    if (twin !== undefined) continue
    project = withSet(project, given, set)
    added.push(given)
  }
  const circuits = copy.circuits.map((circuit) =>
    names.has(circuit.equipment) ? { ...circuit, equipment: names.get(circuit.equipment) } : circuit,
  )
  return { project, circuits, added }
}
