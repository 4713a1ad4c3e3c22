/** A number may say how it is to be shown. Its value is never rounded. */
export type Figure = { value: number; decimals?: number }
export type Entry = string | Figure | undefined

export interface ExportColumn {
  title: string
  entries: Entry[]
  /** Its text is Binario's own, such as a kilometric point, and no spreadsheet mistakes it for anything else. */
  plain?: boolean
  /** In a form: it is there to be read, not filled in. */
  shaded?: boolean
}

export interface ExportSheet {
  name: string
  columns: ExportColumn[]
  /** Whether it gets filter buttons, and keeps its first column in view. */
  list?: boolean
  /** To be filled in on site: narrow columns under tall titles, ruled, and printed across the page. */
  form?: boolean
  /** Columns whose empty cells are formatted as text, so that a `007` typed there later stays `007`. */
  textColumns?: number[]
}

const LONGEST_NAME = 31

/** A title as Excel accepts it for a sheet. */
export function sheetName(title: string): string {
  const name = title.replace(/[\\/?*[\]:]/g, '-')
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name
}
