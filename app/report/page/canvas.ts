import type { Column } from '../blocks'
import { lineHeight, type Line } from './wrap'

export interface Paint {
  fill?: string
  stroke?: string
  width?: number
  dash?: readonly number[]
}

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

/** The operators for fill colour, stroke colour, stroke width, dashes, font and the rise of text. */
type Setting = 'rg' | 'RG' | 'w' | 'd' | 'Tf' | 'Ts'

/** A line of text's baseline, below its top, as a fraction of its size. */
const BASELINE = 0.98

/** A number as a content stream takes it: no exponent, and never NaN. */
export function operand(value: number): number {
  return Math.abs(value) < 1e9 ? Math.round(value * 100) / 100 : 0
}

const colours = new Map<string, string>()

function rgb(hex: string): string {
  let known = colours.get(hex)
  if (!known) {
    known = [1, 3, 5].map((at) => (parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(3)).join(' ')
    colours.set(hex, known)
  }
  return known
}

/**
 * The drawing operators of one page, with y growing downwards. Text reaches it only as glyph numbers, so nothing that
 * a user typed can be read as an operator.
 */
export class Canvas {
  private operators: string[] = []
  /** What each setting now is. One that has not changed is not written again, which keeps pages short. */
  private settings: Partial<Record<Setting, string | number>> = {}

  /** `path` is in PDF operators: `0 0 m 10 0 l`. */
  path(path: string, { fill, stroke, width = 0.5, dash }: Paint): void {
    if (!fill && !stroke) return
    let settings = fill ? this.set('rg', rgb(fill)) : ''
    if (stroke) {
      settings += this.set('RG', rgb(stroke)) + this.set('w', operand(width))
      settings += this.set('d', dash ? `[${dash.join(' ')}] 0` : '[] 0')
    }
    this.operators.push(`${settings}${path} ${fill && stroke ? 'B' : fill ? 'f' : 'S'}`)
  }

  rect({ x, y, width, height }: Box, paint: Paint): void {
    this.path(`${operand(x)} ${operand(y)} ${operand(width)} ${operand(height)} re`, paint)
  }

  line(x1: number, y1: number, x2: number, y2: number, paint: Paint): void {
    this.path(`${operand(x1)} ${operand(y1)} m ${operand(x2)} ${operand(y2)} l`, paint)
  }

  /** From the left end of its baseline. */
  text({ runs }: Line, x: number, y: number): void {
    let shown = ''
    for (const { text, face, size, colour, drop } of runs) {
      if (text === '') continue
      shown +=
        this.set('rg', rgb(colour)) + this.set('Ts', operand(-drop)) + this.set('Tf', `/${face.id} ${operand(size)}`)
      shown += `<${face.encode(text)}>Tj `
    }
    if (shown !== '') this.operators.push(`BT 1 0 0 -1 ${operand(x)} ${operand(y)} Tm ${shown}ET`)
  }

  /** From the top of the first line, aligned between `x` and `x + width`. */
  lines(lines: readonly Line[], size: number, { x, y, width }: Omit<Box, 'height'>, align?: Column['align']): void {
    lines.forEach((line, index) => {
      const indent = align === 'right' ? width - line.width : align === 'centre' ? (width - line.width) / 2 : 0
      this.text(line, x + indent, y + index * lineHeight(size) + size * BASELINE)
    })
  }

  /** Shows nothing of a drawing that falls outside the box. Its strokes have round ends and corners. */
  clipped({ x, y, width, height }: Box, draw: () => void): void {
    this.apart(`1 J 1 j ${[x, y, width, height].map(operand).join(' ')} re W n`, draw)
  }

  /** Draws at a scale, from another origin. */
  placed(x: number, y: number, scale: number, draw: () => void): void {
    this.apart(`${scale.toFixed(4)} 0 0 ${scale.toFixed(4)} ${operand(x)} ${operand(y)} cm`, draw)
  }

  /** All that has been drawn, as one string. That form also takes far less memory than its pieces. */
  content(): string {
    const content = this.operators.join('\n')
    this.operators = [content]
    return content
  }

  private set(setting: Setting, value: string | number): string {
    if (this.settings[setting] === value) return ''
    this.settings[setting] = value
    return `${value} ${setting} `
  }

  /** Draws after some operators, and then undoes them along with every setting made since. */
  private apart(operators: string, draw: () => void): void {
    const before = { ...this.settings }
    this.operators.push(`q ${operators}`)
    draw()
    this.operators.push('Q')
    this.settings = before
  }
}
