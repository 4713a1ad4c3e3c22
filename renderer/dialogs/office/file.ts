import { decodeText } from '../../../app/project/decode'
import { PROJECT, SOURCE_COLUMN } from '../../../app/project/fields/project-fields'
import { group, items, required, text } from '../../../app/project/fields/shape'
import { parseJson } from '../../../app/project/json'
import { listNamed } from '../../../app/project/lists'
import { quotable } from '../../../app/project/problems/describe'
import { InputError, type Problem } from '../../../app/project/problems/problem'
import { refuseIfTooLarge } from '../../../app/project/read'
import { isObject, parseAs } from '../../../app/project/schema/parse'
import type { UsualColumn } from '../../../app/spreadsheet/update/source'
import { ILLUSTRATIVE_KEY } from '../../../calc/project/equipment'
import { tidied, type OfficeDefaults } from './defaults'

const FORMAT = 1
/** More than a browser can store, and little enough to look through whenever a file is opened. */
const SEARCHED_BYTES = 8 * 2 ** 20

const { titleBlock, equipment, usualCables } = PROJECT.members
const OFFICE_FILE = group<OfficeDefaults & { officeDefaults: typeof FORMAT }>({
  officeDefaults: { type: 'exactly', value: FORMAT, ...required },
  titleBlock,
  equipment,
  usualCables,
  columns: items(group<UsualColumn>({ list: text, ...SOURCE_COLUMN.members })),
})

export function writeDefaults(office: OfficeDefaults): string {
  return `${JSON.stringify({ officeDefaults: FORMAT, ...tidied(office) }, null, 2)}\n`
}

/** So that one dropped on the window is not taken for a damaged project. */
export function holdsDefaults(bytes: Uint8Array): boolean {
  return /[{,]\s*"officeDefaults"\s*:\s*\d/.test(decodeText(bytes.subarray(0, SEARCHED_BYTES)))
}

function isFieldOf({ list = 'circuits', field }: UsualColumn): boolean {
  const { fields = [], sheetFields = [] } = listNamed(list) ?? {}
  // Any list's sheet may have a column for the station.
  return fields.length > 0 && (field === 'station' || [...fields, ...sheetFields].some(({ path }) => path === field))
}

function faultsOf({ equipment = {}, columns = [] }: OfficeDefaults): Problem[] {
  const problems = columns.flatMap((column, index): Problem[] => {
    const { title = '', field } = column
    const at = { field: `columns[${index + 1}]` }
    if (title.trim() === '') return [{ cause: 'office.untitledColumn', at }]
    const known = field === undefined || isFieldOf(column)
    return known ? [] : [{ cause: 'office.unknownField', terms: { text: title, field: quotable(field) }, at }]
  })
  // It would replace the figures of every circuit that names no set.
  if (Object.hasOwn(equipment, ILLUSTRATIVE_KEY)) {
    problems.push({ cause: 'office.reservedName', at: { subjectKind: 'equipment', subject: ILLUSTRATIVE_KEY } })
  }
  return problems
}

/** Throws an `InputError`, with every problem at once. */
export function readDefaults(bytes: Uint8Array): OfficeDefaults {
  refuseIfTooLarge(bytes.length)
  const { value, problems } = parseJson(decodeText(bytes))
  if (!isObject(value) || !('officeDefaults' in value)) {
    throw new InputError([
      { cause: isObject(value) && 'circuits' in value ? 'office.isAProject' : 'office.notDefaults' },
    ])
  }
  if (typeof value.officeDefaults === 'number' && value.officeDefaults > FORMAT) {
    throw new InputError([{ cause: 'file.newerFormat', terms: { format: value.officeDefaults, known: FORMAT } }])
  }
  const parsed = parseAs(OFFICE_FILE, value)
  const found = [...problems, ...parsed.problems, ...faultsOf(parsed.data ?? {})]
  if (!parsed.data || found.length > 0) throw new InputError(found)
  const { officeDefaults, ...office } = parsed.data
  // A column is here only because somebody chose it, whether or not a file written by hand says so.
  return tidied({ ...office, columns: office.columns?.map((column) => ({ ...column, chosen: true })) })
}
