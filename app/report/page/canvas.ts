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

  /** `path` is in PDF operators: `0 0 m 10 0 l`. */
  path(path: string, { fill, stroke, width = 0.5, dash = [] }: Paint): void {
    if (!fill && !stroke) return
    const filling = fill ? `${rgb(fill)} rg ` : ''
    const stroking = stroke ? `${rgb(stroke)} RG ${operand(width)} w [${dash.join(' ')}] 0 d ` : ''
    this.operators.push(`${filling}${stroking}${path} ${fill && stroke ? 'B' : fill ? 'f' : 'S'}`)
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
    let colour = ''
    let drop = 0
    for (const run of runs) {
      if (run.text === '') continue
      if (run.colour !== colour) shown += `${rgb((colour = run.colour))} rg `
      if (run.drop !== drop) shown += `${operand(-(drop = run.drop))} Ts `
      shown += `/${run.face.id} ${operand(run.size)} Tf<${run.face.encode(run.text)}>Tj `
    }
    if (shown !== '') this.operators.push(`BT 1 0 0 -1 ${operand(x)} ${operand(y)} Tm ${shown}${drop ? '0 Ts ' : ''}ET`)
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
    this.operators.push(`q 1 J 1 j ${[x, y, width, height].map(operand).join(' ')} re W n`)
    draw()
    this.operators.push('Q')
  }

  /** Draws at a scale, from another origin. */
  placed(x: number, y: number, scale: number, draw: () => void): void {
    this.operators.push(`q ${scale.toFixed(4)} 0 0 ${scale.toFixed(4)} ${operand(x)} ${operand(y)} cm`)
    draw()
    this.operators.push('Q')
  }

  /** All that has been drawn, as one string. That form also takes far less memory than its pieces. */
  content(): string {
    const content = this.operators.join('\n')
    this.operators = [content]
    return content
  }
}
