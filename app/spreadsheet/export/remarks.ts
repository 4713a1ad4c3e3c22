import { notChecked } from '../../../calc/not-checked'
import type { Project } from '../../../calc/project/project'
import { isAtDesignStage } from '../../../calc/project/visits-made'
import { reasonsGiven } from '../../../calc/edits/settle'
import type { Check } from '../../../calc/rules/check'
import type { Verification } from '../../../calc/verify'
import { notCheckedWords, remarkWords, type Qualification } from '../../checks/qualifications'
import { questionField } from '../../checks/questions'
import { checkWords, subjectWords, tallyWords } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import { describeImportNote, importedFrom } from '../../project/problems/describe'
import type { ExportColumn } from './sheet'

// Whatever qualifies a result goes with it into a spreadsheet, as it does into the report.

export type Labelled = [label: string, text: string]

/** A cell holds 32,767 characters. */
const CELL_CHARACTERS = 30_000

const cut = (text: string): string => (text.length > CELL_CHARACTERS ? `${text.slice(0, CELL_CHARACTERS)}…` : text)
const isRemarkable = ({ status, notes, questions }: Check): boolean =>
  status !== 'pass' || Boolean(notes?.length) || questions !== undefined

function remarkOn(say: Translator, check: Check): string {
  const { title, status, why, notes } = checkWords(say, check)
  return [check.status === 'pass' ? `${title}:` : `${title} (${status}):`, why, ...notes].filter(Boolean).join(' ')
}

/** For each circuit, why any of its checks is no pass, and the notes and reasons of those that are. */
export function remarksColumn({ circuits, checks }: Verification, say: Translator): ExportColumn {
  const remarks = new Map<string, string[]>()
  for (const check of checks) {
    if (check.subjectKind !== 'circuit' || !isRemarkable(check)) continue
    const own = remarks.get(check.subject) ?? []
    remarks.set(check.subject, own)
    own.push(remarkOn(say, check))
  }
  return { title: say.t('export.findings'), entries: circuits.map(({ id }) => cut(remarks.get(id)?.join(' ') ?? '')) }
}

const lineOf = ({ title, clause, subjects, text }: Qualification): string =>
  `${title} (${clause}), ${subjects} – ${text}`

/** What was not checked, the reasons that were given, and how the list was read. */
export function projectRemarks(project: Project, say: Translator): Labelled[] {
  const isUnmeasured = project.circuits.length > 0 && isAtDesignStage(project)
  const lines: Labelled[] = [
    ...(isUnmeasured ? [[say.t('field.visits'), say.t('visits.designStage')] satisfies Labelled] : []),
    ...notCheckedWords(say, notChecked(project)).map((each): Labelled => [say.t('notChecked.title'), lineOf(each)]),
    ...reasonsGiven(project).map((given): Labelled => {
      return [
        say.t('field.reasons'),
        `${subjectWords(say, given)}, ${questionField(say, given.field)}: ${given.reason}`,
      ]
    }),
    ...(project.importNotes ?? []).map((note): Labelled => [importedFrom(say, note), describeImportNote(say, note)]),
  ]
  return lines.map(([label, text]) => [label, cut(text)])
}

export function passingRemarks({ checks }: Verification, say: Translator): Labelled[] {
  return remarkWords(say, checks).map((each) => [say.t('remarks.title'), cut(lineOf(each))])
}

/** A CSV file has no summary and no list of checks, so what is not of one circuit goes into as few cells as hold it. */
export function projectColumn(project: Project, verification: Verification, say: Translator): ExportColumn {
  const { verdict, counts, checks } = verification
  const lines = [
    `${say.t(`verdict.${verdict}`)} ${tallyWords(say, counts)}.`,
    ...checks
      .filter((check) => check.subjectKind !== 'circuit' && isRemarkable(check))
      .map((check) => cut(`${subjectWords(say, check)}, ${remarkOn(say, check)}`)),
    ...projectRemarks(project, say).map(([label, text]) => `${label}: ${text}`),
  ]
  const entries = ['']
  for (const line of lines) {
    const last = entries.pop() ?? ''
    entries.push(...(last.length + line.length > CELL_CHARACTERS ? [last, line] : [last ? `${last} | ${line}` : line]))
  }
  return { title: say.t('export.wholeProject'), entries }
}
