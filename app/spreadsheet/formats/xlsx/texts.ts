import { markedText, struckOut, type Run } from '../../../project/cells/marks'
import { localName, scanXml, type Allowance, type Attributes } from '../xml'
import type { ZipEntry } from '../zip'

/** A run that says nothing of being struck out is as its cell is. */
export type Text = string | Run[]

/** A flag of a font is on unless it says otherwise. */
export const isSet = ({ val }: Attributes): boolean => val !== '0' && val !== 'false'

/** The format writes a control character as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
}

export function textInCell(text: Text, struck: boolean): string {
  if (typeof text === 'string') return struck ? struckOut(text) : text
  return markedText(text.map((run) => ({ struck, ...run })))
}

/** Gathers the runs of one text, whether it is shared or stands in its cell. */
export class TextBuilder {
  private runs: Run[] = []
  private look: Omit<Run, 'text'> | undefined
  private isFormatted = false
  private inText = false
  private inPhonetics = false

  open(name: string, attributes: Attributes): void {
    if (name === 't') this.inText = !this.inPhonetics
    else if (name === 'r') this.look = undefined
    else if (name === 'rPh') this.inPhonetics = true
    else if (name === 'rPr') [this.look, this.isFormatted] = [{ struck: false }, true]
    else if (name === 'strike') this.look = { ...this.look, struck: isSet(attributes) }
    else if (name === 'vertAlign' && attributes.val !== 'baseline') {
      this.look = { ...this.look, shift: attributes.val === 'subscript' ? 'lowered' : 'raised' }
    }
  }

  add(text: string): void {
    if (this.inText) this.runs.push({ text: unescaped(text), ...this.look })
  }

  close(name: string): void {
    if (name === 't') this.inText = false
    else if (name === 'rPh') this.inPhonetics = false
  }

  take(): Text {
    const text = this.isFormatted ? this.runs : this.runs.reduce((all, run) => all + run.text, '')
    this.runs = []
    this.look = undefined
    this.isFormatted = false
    return text
  }
}

export function readSharedTexts(part: ZipEntry | undefined, allowance: Allowance): Text[] {
  const texts: Text[] = []
  const builder = new TextBuilder()
  if (!part) return texts
  scanXml(part, allowance, {
    open: (name, attributes) => builder.open(localName(name), attributes),
    text: (text) => builder.add(text),
    close: (name) => (localName(name) === 'si' ? texts.push(builder.take()) : builder.close(localName(name))),
  })
  return texts
}
