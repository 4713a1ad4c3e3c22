import { BaseBlock } from 'asn1js'
import { LIMITS } from '../../project/problems/limits'
import { refuse } from './refuse'

/** An element of ASN.1, with its content left as bytes. */
export interface Element {
  /** Of the universal class, its number. Null for a tag of any other class. */
  tag: number | null
  /** Empty for a constructed one. */
  bytes: Uint8Array
  children: Element[]
}

const UNIVERSAL = 1
const END_OF_CONTENTS = 0
const NO_BYTES = new Uint8Array()

/**
 * Reads BER, of which DER is a case. asn1js reads each tag and length, but no value: none is needed, and its own
 * `fromBER` takes minutes over an identifier of a few megabytes. One reader counts the elements of all that it reads.
 */
export class BerReader {
  private elements = 0
  /** Holds the tag and length last read. */
  private readonly header = new BaseBlock()

  /** Whatever follows the first element, such as the padding that some programs add, is passed over. */
  read(bytes: Uint8Array): Element {
    return this.elementAt(bytes, 0, 1).element
  }

  private elementAt(bytes: Uint8Array, start: number, depth: number): { element: Element; end: number } {
    if (depth > LIMITS.envelopeDepth) refuse('report.envelope.tooDeep', { limit: LIMITS.envelopeDepth })
    if (++this.elements > LIMITS.envelopeElements) refuse('report.envelope.tooMany', { limit: LIMITS.envelopeElements })
    const { idBlock, lenBlock } = this.header
    const afterTag = idBlock.fromBER(bytes, start, Math.min(8, bytes.length - start))
    const from = afterTag < 0 ? -1 : lenBlock.fromBER(bytes, afterTag, bytes.length - afterTag)
    const streamed = lenBlock.isIndefiniteForm
    const to = streamed ? bytes.length : from + lenBlock.length
    if (from < 0 || to > bytes.length || (streamed && !idBlock.isConstructed)) refuse('report.envelope.damaged')
    const tag = idBlock.tagClass === UNIVERSAL ? idBlock.tagNumber : null
    if (!idBlock.isConstructed) return { element: { tag, bytes: bytes.subarray(from, to), children: [] }, end: to }

    const within = bytes.subarray(0, to)
    const children: Element[] = []
    let end = from
    while (streamed || end < to) {
      const next = this.elementAt(within, end, depth + 1)
      end = next.end
      if (streamed && next.element.tag === END_OF_CONTENTS) break
      children.push(next.element)
    }
    return { element: { tag, bytes: NO_BYTES, children }, end }
  }
}
