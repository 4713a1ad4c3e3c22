import { markedText, type Run } from '../../project/cells/marks'
import { MAX_CELLS, MAX_COLUMNS, struckCell, type Cell, type SheetEntry } from '../sheet'
import { emptyResult } from './formulas'
import { countIn, MarkupTable } from './markup-table'
import { numberCell } from './number-format'
import { isOn, localName, scanXml, type Attributes } from './xml'

// Excel's "XML Spreadsheet 2003", which other programs often name .xls.

type Look = Omit<Run, 'text'>

interface Style {
  struck?: boolean
  format?: string
}

/** The other formats that go by a name, such as `Standard`, show a number as it is. */
const NAMED_FORMATS: Record<string, string> = { Percent: '0.00%' }
const LOOKS: Record<string, Look> = { S: { struck: true }, Sup: { shift: 'raised' }, Sub: { shift: 'lowered' } }

function cellOf(type: string | undefined, runs: readonly Run[], { struck, format = 'General' }: Style): Cell {
  const shown = runs.map(({ text }) => text).join('')
  if (type === 'DateTime')
    return struckCell({ type: 'date', iso: shown.slice(0, 10), shown: shown.slice(0, 10) }, struck)
  if (type === 'Boolean') return struckCell(String(isOn(shown)), struck)
  if (type !== 'Number' && type !== 'Error') return markedText(runs.map((run) => ({ struck, ...run })))
  if (shown.trim() === '') return undefined
  if (!Number.isFinite(Number(shown))) return { type: 'error', shown }
  const code = NAMED_FORMATS[format] ?? (/[0#?]/.test(format) ? format : 'General')
  return struckCell(numberCell(Number(shown), code, false), struck)
}

export function openXml2003(text: string): SheetEntry[] {
  const tables: MarkupTable[] = []
  const styles = new Map<string | undefined, Style>()
  const path: { name: string; attributes: Attributes; look?: Look }[] = []
  let style: Style = {}
  let columnStyles: (string | undefined)[] = []
  let data: { type?: string; runs: Run[] } | undefined

  function describeColumns(table: MarkupTable, { Index, Span, StyleID, Hidden }: Attributes): void {
    const first = Index ? countIn(Index) - 1 : columnStyles.length
    for (let at = first; at <= first + Number(Span ?? 0) && at < MAX_COLUMNS; at++) {
      columnStyles[at] = StyleID
      if (isOn(Hidden)) table.hiddenColumns.add(at)
    }
  }

  function endCell(table: MarkupTable, { Index, StyleID, Formula, MergeDown, MergeAcross }: Attributes): void {
    if (Index) table.column = countIn(Index) - 1
    const column = table.nextColumn()
    const own = styles.get(StyleID ?? path.at(-1)?.attributes.StyleID ?? columnStyles[column]) ?? {}
    const cell = data && cellOf(data.type, data.runs, own)
    if (Formula) (table.row.computed ??= new Set()).add(column)
    const span = (more: string | undefined): number => (Number(more) > 0 ? countIn(more) + 1 : 1)
    table.addCell(Formula && cell === undefined ? emptyResult(Formula, true) : cell, span(MergeDown), span(MergeAcross))
    data = undefined
  }

  const bytes = new TextEncoder().encode(text.trimStart())
  scanXml(
    { stream: (take) => take(bytes) },
    { elements: MAX_CELLS },
    {
      open(prefixed, written) {
        const name = localName(prefixed)
        const attributes = Object.fromEntries(Object.entries(written).map(([key, value]) => [localName(key), value]))
        const [table, parent] = [tables.at(-1), path.at(-1)]
        let look = parent?.look && { ...parent.look, ...LOOKS[name] }
        if (name === 'Style') styles.set(attributes.ID, (style = { ...styles.get(attributes.Parent) }))
        else if (name === 'Font' && parent?.name === 'Style') style.struck = isOn(attributes.StrikeThrough)
        else if (name === 'NumberFormat') style.format = attributes.Format
        else if (name === 'Worksheet') {
          tables.push(new MarkupTable(attributes.Name))
          columnStyles = []
        } else if (name === 'Column' && table) describeColumns(table, attributes)
        else if (name === 'Row' && parent?.name === 'Table') {
          table?.startRow(isOn(attributes.Hidden), attributes.Index ? countIn(attributes.Index) : undefined)
        } else if (name === 'Data' && parent?.name === 'Cell') {
          // A comment has a Data element too, one level deeper.
          data = { type: attributes.Type, runs: [] }
          look = {}
        }
        path.push({ name, attributes, look })
      },
      text(words) {
        const [table, element] = [tables.at(-1), path.at(-1)]
        if (element?.look) data?.runs.push({ text: words, ...element.look })
        else if (table && element?.name === 'Visible') table.hidden = words.includes('Hidden')
      },
      close() {
        const [table, element] = [tables.at(-1), path.pop()]
        if (table && element?.name === 'Cell') endCell(table, element.attributes)
      },
    },
  )
  return tables.map((table) => table.toSheet())
}
