import Papa from 'papaparse'
import type { Project } from '../../calc/project/project'
import type { Verification } from '../../calc/verify'
import { printExact } from '../project/cells/print-cell'
import { LISTS } from '../project/lists'
import { CIRCUITS } from '../project/lists/circuits'
import { rowsOf } from '../project/lists/rows'
import { printBranches } from './carried/cells'
import type { Translator } from '../messages/translator'
import { guideColumns } from './export/guide'
import { exportedRows, listColumns, listSheet, templateFields } from './export/lists'
import { projectColumn } from './export/remarks'
import type { ExportColumn, ExportSheet } from './export/sheet'
import { checkColumns, resultColumns, summaryColumns } from './export/tables'
import { projectPieces } from './carried/project-data'
import { guardText } from './text-guard'

const BYTE_ORDER_MARK = '\ufeff'

async function pack(sheets: ExportSheet[]): Promise<Uint8Array> {
  return (await import('./export/workbook')).packWorkbook(sheets)
}

/** An XLSX file with a sheet for each list in use, then results, checks and a summary. Only the lists are read back. */
export function writeWorkbook(project: Project, verification: Verification, say: Translator): Promise<Uint8Array> {
  const ids = { title: say.t('field.id'), entries: verification.circuits.map(({ id }) => id) }
  const lists = LISTS.map((list) => ({ list, rows: exportedRows(say, project, list) })).filter(
    ({ list, rows }) => list === CIRCUITS || rows.length > 0,
  )
  const sheets: ExportSheet[] = [
    ...lists.map(({ list, rows }) => listSheet(say, list, rows)),
    { name: say.t('export.sheet.results'), columns: [ids, ...resultColumns(verification, say)], list: true },
    { name: say.t('export.sheet.checks'), columns: checkColumns(verification, say), list: true },
    { name: say.t('export.sheet.summary'), columns: summaryColumns(project, verification, say) },
  ]
  const entries = projectPieces(
    project,
    lists.flatMap(({ list }) => (list === CIRCUITS ? [] : list)),
  )
  if (entries.length > 0) {
    sheets.push({ name: say.t('export.projectData'), columns: [{ title: say.t('export.projectDataHint'), entries }] })
  }
  return pack(sheets)
}

/** An XLSX file with a blank sheet for every list, and one that says what each column takes. */
export function writeTemplate(say: Translator): Promise<Uint8Array> {
  return pack([
    ...LISTS.map((list) => listSheet(say, list, [], templateFields(list))),
    { name: say.t('export.sheet.guide'), columns: guideColumns(say) },
  ])
}

/** Inputs and results, as Excel expects them in the language: in Italian, semicolons and decimal commas. */
export function writeCsv(project: Project, verification: Verification, say: Translator): Uint8Array {
  const pieces = projectPieces(project)
  const branches = project.circuits.map(({ branches }) => branches && printBranches(branches))
  const columns: ExportColumn[] = [
    ...listColumns(say, CIRCUITS, rowsOf(project, CIRCUITS)),
    ...(branches.some(Boolean) ? [{ title: say.t('export.branchData'), entries: branches, plain: true }] : []),
    ...[...resultColumns(verification, say), projectColumn(project, verification, say)].map((column) => ({
      ...column,
      title: `${say.t('export.resultPrefix')} ${column.title}`,
    })),
    ...(pieces.length > 0 ? [{ title: say.t('export.projectData'), entries: pieces }] : []),
  ]
  const rows = Array.from({ length: Math.max(...columns.map(({ entries }) => entries.length)) }, (_, row) =>
    columns.map(({ entries, plain }) => {
      const entry = entries[row] ?? ''
      // In the other locale, a spreadsheet takes any three decimals for thousands, even those of 0.125.
      if (typeof entry !== 'string') return printExact(say.language, entry.value).replace(/[.,]\d{3}$/, '$&0')
      // A spreadsheet would work out `-0+350` as a sum.
      return plain && entry[0] !== '-' ? entry : guardText(entry)
    }),
  )
  const text = Papa.unparse([columns.map(({ title }) => title), ...rows], {
    delimiter: say.language === 'it' ? ';' : ',',
    // Opened in the other locale, a delimiter outside quotes would start a new cell, and that could be a formula.
    quotes: (field: string) => /\t|[;,](?!\d)/.test(field),
  })
  // Without the mark, Excel takes UTF-8 for the system's code page.
  return new TextEncoder().encode(`${BYTE_ORDER_MARK}${text}\r\n`)
}
