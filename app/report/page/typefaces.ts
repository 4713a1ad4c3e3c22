import boldUrl from '../../../assets/fonts/DejaVuSansCondensed-Bold.ttf?inline'
import regularUrl from '../../../assets/fonts/DejaVuSansCondensed.ttf?inline'
import { dataUrlBytes } from '../bytes'

/** The part of pdfkit's embedded font that its own `text` uses, and that its published types leave out. */
interface EmbeddedFont {
  id: string
  font: { hasGlyphForCodePoint(codePoint: number): boolean }
  encode(text: string): [codes: string[], positions: { advanceWidth: number }[]]
  ref(): unknown
}

interface Glyph {
  /** In hexadecimal, as a content stream names it. */
  code: string
  /** At a size of one point. */
  width: number
}

const STAND_IN = '□'
const BLANK = /[\p{Cc}\p{Zs}\p{Zl}\p{Zp}]/u
/** pdfkit maps a glyph back to the first character that used it, and a reader who searches types plain spaces. */
const SPACE = ' '

/**
 * One weight of the report's font. Each character is looked up once: laying out every string anew, as pdfkit's `text`
 * does, would be most of the time that a long report takes.
 */
export class Typeface {
  private readonly glyphs: (Glyph | undefined)[] = []

  constructor(
    private readonly embedded: EmbeddedFont,
    private readonly missing: Set<string>,
  ) {}

  get id(): string {
    return this.embedded.id
  }

  /** What a page lists among its resources. */
  resource(): unknown {
    return this.embedded.ref()
  }

  width(text: string): number {
    let width = 0
    for (let index = 0; index < text.length; index++) {
      const point = text.codePointAt(index) as number
      if (point > 0xffff) index++
      width += (this.glyphs[point] ?? this.learn(point)).width
    }
    return width
  }

  encode(text: string): string {
    let codes = ''
    for (let index = 0; index < text.length; index++) {
      const point = text.codePointAt(index) as number
      if (point > 0xffff) index++
      codes += (this.glyphs[point] ?? this.learn(point)).code
    }
    return codes
  }

  private learn(point: number): Glyph {
    let character = String.fromCodePoint(point)
    if (BLANK.test(character)) character = SPACE
    else if (!this.embedded.font.hasGlyphForCodePoint(point)) {
      this.missing.add(character)
      character = STAND_IN
    }
    const [codes, positions] = this.embedded.encode(character)
    return (this.glyphs[point] = { code: codes.join(''), width: (positions[0]?.advanceWidth ?? 0) / 1000 })
  }
}

export interface Typefaces {
  regular: Typeface
  bold: Typeface
  /** The characters that were asked for and that the font lacks. Each is printed as a box. */
  missing: ReadonlySet<string>
}

export function embedTypefaces(document: PDFKit.PDFDocument): Typefaces {
  const missing = new Set<string>()
  const embed = (url: string): Typeface => {
    document.font(dataUrlBytes(url))
    return new Typeface((document as unknown as { _font: EmbeddedFont })._font, missing)
  }
  return { regular: embed(regularUrl), bold: embed(boldUrl), missing }
}
