import { SaxesParser } from 'saxes'
import { tooManyCells } from '../sheet'
import type { ZipEntry } from './zip'

export type Attributes = Record<string, string | undefined>

export interface XmlReader {
  open(name: string, attributes: Attributes): void
  text?(text: string): void
  close?(name: string): void
  /** Asked between pieces of the part, so that the rest need not be unpacked. */
  hasEnough?(): boolean
}

/** How many more elements may be read. Several parts may share one, which keeps the refusal of a huge file quick. */
export interface Allowance {
  elements: number
}

const MAX_DEPTH = 100
const ENOUGH = Symbol('enough')

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le'
  return first === 0xfe ? 'utf-16be' : 'utf-8'
}

/** Reads a part as it is unpacked, building nothing. Returns whether it was read to its end. */
export function scanXml(part: Pick<ZipEntry, 'stream'>, allowance: Allowance, reader: XmlReader): boolean {
  const parser = new SaxesParser({ position: false, xmlns: false })
  let depth = 0
  parser.on('opentag', ({ name, attributes }: { name: string; attributes: Attributes }) => {
    if (--allowance.elements < 0 || ++depth > MAX_DEPTH) throw tooManyCells()
    reader.open(name, attributes)
  })
  parser.on('closetag', ({ name }) => {
    depth--
    reader.close?.(name)
  })
  for (const event of ['text', 'cdata'] as const) parser.on(event, (text: string) => reader.text?.(text))
  let decoder: TextDecoder | undefined
  try {
    part.stream((piece) => {
      if (piece.length === 0) return
      if (reader.hasEnough?.()) throw ENOUGH
      decoder ??= new TextDecoder(encodingOf(piece))
      parser.write(decoder.decode(piece, { stream: true }))
    })
  } catch (error) {
    if (error === ENOUGH) return false
    throw error
  }
  parser.close()
  return true
}

/** Some writers put a prefix before every name. */
export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

export const isOn = (value: string | undefined): boolean => value === '1' || value === 'true'
