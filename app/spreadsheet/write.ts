import Papa from 'papaparse'
import { FORMAT, type Project } from '../../calc/project/project'
import type { Verification } from '../../calc/verify'
import { printExact } from '../project/cells/print-cell'
import { CIRCUIT_FIELDS } from '../project/fields/circuit-fields'
import type { Field } from '../project/fields/field'
import type { Translator } from '../messages/translator'
import { guideColumns } from './export/guide'
import { blankNetworkSheets, branchColumns, networkSheets } from './export/network'
import { projectColumn } from './export/remarks'
import type { ExportColumn, ExportSheet } from './export/sheet'
import { checkColumns, inputColumns, inputFields, resultColumns, summaryColumns } from './export/tables'
import { projectPieces } from './project-data'
import { guardText } from './text-guard'

const BYTE_ORDER_MARK = '\ufeff'

function inputSheet(project: Project, say: Translator, fields: Field[]): ExportSheet {
  return {
    name: say.t('export.sheet.circuits'),
    columns: inputColumns(project, say, fields),
    list: true,
    textColumns: fields.flatMap(({ type }, index) => (type === 'text' || type === 'km' ? index : [])),
  }
}

async function pack(sheets: ExportSheet[]): Promise<Uint8Array> {
  return (await import('./export/workbook')).packWorkbook(sheets)
}

/** An XLSX file of inputs, results, checks and a summary. Only the inputs are read back. */
export function writeWorkbook(project: Project, verification: Verification, say: Translator): Promise<Uint8Array> {
  const ids = { title: say.t('field.id'), entries: verification.circuits.map(({ id }) => id) }
  const sheets: ExportSheet[] = [
    inputSheet(project, say, inputFields(project)),
    ...networkSheets(project, say),
    { name: say.t('export.sheet.results'), columns: [ids, ...resultColumns(verification, say)], list: true },
    { name: say.t('export.sheet.checks'), columns: checkColumns(verification, say), list: true },
    { name: say.t('export.sheet.summary'), columns: summaryColumns(project, verification, say) },
  ]
  const entries = projectPieces(project, ['crossBonds'])
  if (entries.length > 0) {
    sheets.push({ name: say.t('export.projectData'), columns: [{ title: say.t('export.projectDataHint'), entries }] })
  }
  return pack(sheets)
}

/** An XLSX file with a column for every field, the sheets of branches and cross bonds, and a sheet that says what each takes. */
export function writeTemplate(say: Translator): Promise<Uint8Array> {
  return pack([
    inputSheet({ format: FORMAT, circuits: [] }, say, [...CIRCUIT_FIELDS]),
    ...blankNetworkSheets(say),
    { name: say.t('export.sheet.guide'), columns: guideColumns(say) },
  ])
}

/** Inputs and results, as Excel expects them in the language: in Italian, semicolons and decimal commas. */
export function writeCsv(project: Project, verification: Verification, say: Translator): Uint8Array {
  const pieces = projectPieces(project)
  const columns: ExportColumn[] = [
    ...inputColumns(project, say),
    ...branchColumns(project, say),
    ...[...resultColumns(verification, say), projectColumn(project, verification, say)].map((column) => ({
      ...column,
      title: `${say.t('export.resultPrefix')} ${column.title}`,
    })),
    ...(pieces.length > 0 ? [{ title: say.t('export.projectData'), entries: pieces }] : []),
  ]
  const rows = Array.from({ length: Math.max(...columns.map(({ entries }) => entries.length)) }, (_, row) =>
    columns.map(({ entries, plain }) => {
      const entry = entries[row] ?? ''
      if (typeof entry !== 'string') return printExact(say.language, entry.value)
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
