import type { Project } from '../../../calc/project/project'
import { choiceNamed } from '../../project/cells/choice'
import { tidy } from '../../project/cells/words'
import { valueAt } from '../../project/fields/field'
import { LISTS } from '../../project/lists'
import { BRANCHES, CIRCUITS } from '../../project/lists/circuits'
import type { List, Row } from '../../project/lists/list'
import { identityOf, rowsOf } from '../../project/lists/rows'
import { survivesASheet } from '../table/values'

// What an export must say besides its cells, for them to be read back as the project had them.

/** The columns of circuits that every release reads. */
const FIRST_COLUMNS = new Set(
  `id kind from to lengthM track station speedKmh permanentOccupation installation substationDistanceM catenaryMm2 bond
  unbalanceA railCurrentA equipment feedTapV receiverRatio feedCableM receiverCableM substationBondAtM reversible coding
  stretch supply receiverIn measured`.split(/\s+/),
)

/** The lists that have a sheet or a column, and each field in use, as `signals` and `signals.at`. */
export function needsOf(project: Project, onSheets: readonly List[]): string[] {
  return [...new Set([CIRCUITS, BRANCHES, ...onSheets])].flatMap((list) => {
    const rows = rowsOf(project, list)
    const used = list.fields.filter(({ path }) => rows.some((row) => valueAt(row, path) !== undefined))
    const newer = used.filter(({ path }) => list !== CIRCUITS || !FIRST_COLUMNS.has(path.split('.')[0] ?? ''))
    return [...(onSheets.includes(list) ? [list.key] : []), ...newer.map(({ path }) => `${list.key}.${path}`)]
  })
}

export function isKnownNeed(need: string): boolean {
  return LISTS.some(({ key, fields }) => need === key || fields.some(({ path }) => need === `${key}.${path}`))
}

/** The texts that a reader would take for something else, or would tidy. */
export function verbatimTexts(project: Project, onSheets: readonly List[]): string[] {
  const [all, odd] = [new Set<string>(), new Set<string>()]
  for (const list of [CIRCUITS, ...onSheets]) {
    const rows = rowsOf(project, list)
    for (const field of list.fields.filter(({ type }) => type === 'text')) {
      for (const text of new Set(rows.map((row) => valueAt(row, field.path)))) {
        if (typeof text !== 'string') continue
        all.add(text)
        if (!survivesASheet(field, text) || (list === BRANCHES && field.path === 'id' && choiceNamed(['none'], text)))
          odd.add(text)
      }
    }
  }
  // A `1.350` that nobody has settled must not be settled by the decimal mark of the export.
  for (const text of project.circuits.flatMap(({ unread = {} }) => Object.values(unread))) odd.add(text)
  for (const text of odd) all.add(text)
  // A plain text that an odd one becomes when tidied must be told from it.
  const tidied = new Set([...odd].map(tidy))
  return [...all].filter((text) => tidied.has(tidy(text)))
}

/** A row's members that no cell holds, such as its reasons or an overlap with no figure yet, by list and identity. */
export function cellLessParts(project: Project, onSheets: readonly List[]): [string, string, Row][] {
  return onSheets.flatMap((list) =>
    rowsOf(project, list).flatMap((row): [string, string, Row][] => {
      const hasCell = (key: string): boolean =>
        LISTS.some((inner) => inner.within === list && inner.key === key) ||
        list.fields.some(({ path }) => path.split('.')[0] === key && valueAt(row, path) !== undefined)
      const parts = Object.entries(row).filter(([key, part]) => part !== undefined && !hasCell(key))
      return parts.length > 0 ? [[list.key, identityOf(list, row), Object.fromEntries(parts)]] : []
    }),
  )
}
