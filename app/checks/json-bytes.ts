const PIECE_BYTES = 1 << 18
/** Up to this length, a loop is quicker than a call to the encoder. */
const SHORT_TEXT = 64
const encoder = new TextEncoder()
const [QUOTE, BACKSLASH, SPACE, LAST_ASCII] = [0x22, 0x5c, 0x20, 0x7e]

/** JSON in ASCII alone, which survives any console's code page. */
function asciiJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value).replace(/[\u007f-\uffff]/g, escape)
}

/** An object's members without its closing brace, so that more can follow. */
export function opening(members: object, nextKey?: string): Uint8Array {
  return encoder.encode(asciiJson(members).slice(0, -1) + (nextKey ? `,"${nextKey}":` : ''))
}

const [OPEN, COMMA] = [0x7b, 0x2c]
const labels = new Map<string, Uint8Array>()
export function labelOf(key: string): Uint8Array {
  let label = labels.get(key)
  if (!label) labels.set(key, (label = encoder.encode(`,"${key}":`)))
  return label
}

/** JSON text built as bytes. For a large result that is several times quicker than strings, and spares the heap. */
export class JsonBytes {
  private readonly full: Uint8Array[] = []
  private piece = new Uint8Array(0)
  private used = 0

  bytes(bytes: Uint8Array): this {
    this.reserve(bytes.length)
    this.piece.set(bytes, this.used)
    this.used += bytes.length
    return this
  }

  ascii(text: string): this {
    this.reserve(text.length)
    const { piece, used } = this
    if (text.length > SHORT_TEXT) encoder.encodeInto(text, piece.subarray(used))
    else for (let at = 0; at < text.length; at++) piece[used + at] = text.charCodeAt(at)
    this.used = used + text.length
    return this
  }

  value(value: unknown): this {
    if (typeof value === 'number' && Number.isFinite(value)) return this.ascii(`${value}`)
    if (typeof value === 'string' && this.quoted(value)) return this
    if (typeof value === 'boolean') return this.ascii(value ? 'true' : 'false')
    return this.ascii(value === null ? 'null' : asciiJson(value))
  }

  /** A flat object. Its numbers are printed as `value` prints them, so the engine remembers those that come again. */
  record(members: object): this {
    let before = OPEN
    for (const key in members) {
      const member = members[key as keyof object]
      if (member === undefined) continue
      this.bytes(labelOf(key)).piece[this.used - key.length - 4] = before
      this.value(member)
      before = COMMA
    }
    return this.ascii('}')
  }

  pieces(): Uint8Array[] {
    return [...this.full, this.piece.subarray(0, this.used)]
  }

  /** False, with nothing written, for text that needs an escape. */
  private quoted(text: string): boolean {
    this.reserve(text.length + 2)
    const { piece } = this
    let { used } = this
    piece[used++] = QUOTE
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code < SPACE || code > LAST_ASCII || code === QUOTE || code === BACKSLASH) return false
      piece[used++] = code
    }
    piece[used++] = QUOTE
    this.used = used
    return true
  }

  private reserve(count: number): void {
    if (this.used + count <= this.piece.length) return
    if (this.used > 0) this.full.push(this.piece.subarray(0, this.used))
    this.piece = new Uint8Array(Math.max(PIECE_BYTES, count))
    this.used = 0
  }
}
