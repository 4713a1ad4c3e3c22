import { CIRCUIT_KINDS } from '../../calc/project/circuit'
import { subjectsWords, type Subject } from '../checks/alike'
import { idsWords } from '../checks/block/words'
import type { ReportContext } from './chapter'
import { capitalised } from './checks-table'

/** Fewer circuits than this are quicker to read by name than as "all". */
const FEW = 5

/** Every subject by name, or `All line circuits` where that is as exact. `short` cuts a long list. */
export function subjectsText({ say, project }: ReportContext, subjects: readonly Subject[], short = false): string {
  const ids = new Set(subjects.map(({ subject }) => subject))
  if (ids.size >= FEW && subjects.every(({ subjectKind }) => subjectKind === 'circuit')) {
    for (const kind of [undefined, ...CIRCUIT_KINDS]) {
      const all = project.circuits.filter((circuit) => !kind || circuit.kind === kind)
      if (all.length !== ids.size || !all.every(({ id }) => ids.has(id))) continue
      return capitalised(say.t(kind ? `report.allCircuits.${kind}` : 'notChecked.allCircuits'))
    }
  }
  return capitalised(subjectsWords(say, subjects, short ? (names) => idsWords(say, names) : undefined))
}
