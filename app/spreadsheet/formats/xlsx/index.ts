import { InputError } from '../../../project/problems/problem'
import { damaged, HEADER_SEARCH_ROWS, MAX_CELLS, MAX_ROWS, type Sheet, type SheetEntry } from '../../sheet'
import { isOn, localName, scanXml, type Attributes } from '../xml'
import type { ZipEntry } from '../zip'
import { relationshipFinder } from './parts'
import { readStyles } from './styles'
import { readSharedTexts, unescaped } from './texts'
import { Worksheet, type Book } from './worksheet'

// SheetJS reads this format too, but it does not tell what is struck out, and builds all that a file asks for.

/** Of the shared texts, the styles and every sheet's first rows together. */
const MAX_OPENING_ELEMENTS = 50 * MAX_ROWS
/** A cell takes up to three. */
const MAX_SHEET_ELEMENTS = 3 * MAX_CELLS

const notAWorkbook = (): InputError => new InputError([{ cause: 'sheet.notASpreadsheet' }])

function asksToBeCalculated({ fullCalcOnLoad, calcMode, calcOnSave = '1', calcCompleted = '1' }: Attributes): boolean {
  return isOn(fullCalcOnLoad) || !isOn(calcCompleted) || (calcMode === 'manual' && !isOn(calcOnSave))
}

/** Only the chosen sheet is read to its end. Pictures, comments, links to other files and macros are never unpacked. */
export function openXlsx(entries: Map<string, ZipEntry>): SheetEntry[] {
  const opening = { elements: MAX_OPENING_ELEMENTS }
  const relationshipsOf = relationshipFinder(entries, opening)
  const workbook = relationshipsOf('').find(({ type }) => type === 'officeDocument')
  if (!workbook || workbook.path.endsWith('.bin')) throw notAWorkbook()
  if (!workbook.part) throw damaged(workbook.path)

  const listed: Attributes[] = []
  const settings = { date1904: false, uncalculated: false }
  scanXml(workbook.part, opening, {
    open(element, attributes) {
      const name = localName(element)
      if (name === 'sheet') listed.push(attributes)
      else if (name === 'workbookPr') settings.date1904 ||= isOn(attributes.date1904)
      else if (name === 'calcPr') settings.uncalculated = asksToBeCalculated(attributes)
    },
  })
  if (listed.length === 0) throw notAWorkbook()

  const related = relationshipsOf(workbook.path)
  const byId = new Map(related.map((relationship) => [relationship.id, relationship]))
  const partOf = (wanted: string): ZipEntry | undefined => related.find(({ type }) => type === wanted)?.part
  const book: Book = {
    ...settings,
    texts: readSharedTexts(partOf('sharedStrings'), opening),
    styles: readStyles(partOf('styles'), opening),
  }
  return listed.flatMap((attributes): SheetEntry[] => {
    const name = unescaped(attributes.name ?? '')
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]
    const { type = 'worksheet', part } = byId.get(id ?? '') ?? {}
    if (type !== 'worksheet') return []
    // A silent gap would pass for an empty sheet.
    if (!part) throw damaged(name)
    const start = new Worksheet(name, book, HEADER_SEARCH_ROWS)
    const isWhole = scanXml(part, opening, start)
    const top = start.sheet(isWhole)
    function load(source: ZipEntry): Sheet {
      const whole = new Worksheet(name, book)
      return whole.sheet(scanXml(source, { elements: MAX_SHEET_ELEMENTS }, whole))
    }
    const hidden = (attributes.state ?? 'visible') !== 'visible'
    return [{ name, hidden, top: top.rows, load: () => (isWhole ? top : load(part)) }]
  })
}
