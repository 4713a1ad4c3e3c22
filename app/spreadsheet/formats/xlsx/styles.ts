import { builtInFormat } from '../number-format'
import { localName, scanXml, type Allowance } from '../xml'
import type { ZipEntry } from '../zip'
import { isSet } from './texts'

export interface Style {
  format: string
  struck: boolean
}

export const PLAIN: Style = { format: 'General', struck: false }

/** The styles of cells, by their position. */
export function readStyles(part: ZipEntry | undefined, allowance: Allowance): Style[] {
  const formats = new Map<number, string>()
  const struckFonts: boolean[] = []
  const styles: { formatId: number; font: number }[] = []
  /** The same elements stand in other lists too, for named styles and for conditions. */
  let list = ''
  if (!part) return []
  scanXml(part, allowance, {
    open(element, attributes) {
      const name = localName(element)
      const { numFmtId = 0, formatCode = 'General', fontId = 0 } = attributes
      if (['numFmts', 'fonts', 'cellXfs'].includes(name)) list = name
      else if (list === 'numFmts' && name === 'numFmt') formats.set(Number(numFmtId), formatCode)
      else if (list === 'fonts' && name === 'font') struckFonts.push(false)
      else if (list === 'fonts' && name === 'strike') struckFonts[struckFonts.length - 1] = isSet(attributes)
      else if (list === 'cellXfs' && name === 'xf') styles.push({ formatId: Number(numFmtId), font: Number(fontId) })
    },
    close(element) {
      if (localName(element) === list) list = ''
    },
  })
  return styles.map(({ formatId, font }) => ({
    format: formats.get(formatId) ?? builtInFormat(formatId),
    struck: struckFonts[font] ?? false,
  }))
}
