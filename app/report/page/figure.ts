import PDFDocument from 'pdfkit'
import { PAPER_INKS, type Shape } from '../../drawing/scene'
import { FIGURE_WIDTH, type Drawing } from '../blocks'
import { operand, type Canvas } from './canvas'
import type { Slice } from './flow'
import { BODY, SIZE, TONE_INK } from './style'
import type { Typefaces } from './typefaces'
import { lineHeight, oneLine, wrap } from './wrap'

const DASH = [3, 3]
const CAPTION = { size: SIZE.small, colour: TONE_INK.muted }
const CAPTION_GAP = 2
/** Leaves room for a heading above and a caption below. */
const TALLEST = BODY.bottom - BODY.top - 90
const ANCHORS = { start: 0, middle: 0.5, end: 1 }

/** Takes down the curves into which pdfkit turns SVG path data. */
class Pen {
  operators = ''

  moveTo(x: number, y: number): void {
    this.operators += `${operand(x)} ${operand(y)} m `
  }

  lineTo(x: number, y: number): void {
    this.operators += `${operand(x)} ${operand(y)} l `
  }

  bezierCurveTo(...points: number[]): void {
    this.operators += `${points.map(operand).join(' ')} c `
  }

  quadraticCurveTo(...points: number[]): void {
    this.operators += `${points.map(operand).join(' ')} v `
  }

  closePath(): void {
    this.operators += 'h '
  }
}

export function paintShape(canvas: Canvas, faces: Typefaces, shape: Shape): void {
  if (shape.kind === 'text') {
    const { text, size, bold, ink = 'ink', anchor = 'start' } = shape
    const line = oneLine(faces, text, { size, bold, colour: PAPER_INKS[ink] })
    return canvas.text(line, shape.x - line.width * ANCHORS[anchor], shape.y)
  }
  const { d, fill, stroke, width = 1, dashed, place } = shape
  const pen = new Pen()
  PDFDocument.prototype.path.call(pen, d)
  if (pen.operators === '') return
  const dash = dashed ? DASH : undefined
  const paint = { fill: fill && PAPER_INKS[fill], stroke: stroke && PAPER_INKS[stroke], width, dash }
  if (place) canvas.placed(place.x, place.y, place.scale, () => canvas.path(pen.operators, paint))
  else canvas.path(pen.operators, paint)
}

export function figureSlice(faces: Typefaces, drawings: readonly Drawing[]): Slice {
  const width = drawings.reduce((sum, { scene }) => sum + scene.width, 0)
  const height = Math.max(0, ...drawings.map(({ scene }) => scene.height))
  const scale = Math.min(BODY.width / Math.max(width, FIGURE_WIDTH), TALLEST / height)
  const spare = BODY.width - width * scale
  const alone = drawings.length === 1
  let x = BODY.left + (alone ? spare / 2 : 0)
  const placed = drawings.map(({ scene, caption }) => {
    const box = { x, width: scene.width * scale }
    x += box.width + spare / (drawings.length - 1)
    const under = alone ? { x: BODY.left, width: BODY.width } : box
    return { scene, box, under, lines: caption === undefined ? [] : wrap(faces, caption, CAPTION, under.width) }
  })
  const captionLines = Math.max(0, ...placed.map(({ lines }) => lines.length))
  return {
    height: height * scale + CAPTION_GAP + captionLines * lineHeight(CAPTION.size),
    spaceBefore: 6,
    provisional: placed.some(({ lines }) => lines.some((line) => line.provisional)),
    paint({ canvas }, y) {
      for (const { scene, box, under, lines } of placed) {
        canvas.clipped({ ...box, y, height: scene.height * scale }, () =>
          canvas.placed(box.x, y, scale, () => scene.shapes.forEach((shape) => paintShape(canvas, faces, shape))),
        )
        canvas.lines(lines, CAPTION.size, { ...under, y: y + height * scale + CAPTION_GAP })
      }
    },
  }
}
