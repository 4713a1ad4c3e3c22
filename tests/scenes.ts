import { textWidth } from '../app/drawing/labels'
import type { Scene, Text } from '../app/drawing/scene'

const labelsOf = ({ shapes }: Scene): Text[] =>
  shapes.filter((shape): shape is Text => shape.kind === 'text' && shape.text !== '')

/** A drawing's labels, with plain spaces. */
export function wordsOf(scene: Scene): string[] {
  return labelsOf(scene).map(({ text }) => text.replaceAll('\u00a0', ' '))
}

/** The labels that leave the drawing or touch another. Expect `[]`. */
export function collisions(scene: Scene): string[] {
  const boxes = labelsOf(scene).map((label) => {
    const width = textWidth(label.text, label)
    const left = label.x - width * { start: 0, middle: 0.5, end: 1 }[label.anchor ?? 'start']
    return {
      text: label.text,
      left,
      right: left + width,
      top: label.y - 0.76 * label.size,
      bottom: label.y + 0.2 * label.size,
    }
  })
  return boxes.flatMap((a, at) => [
    ...(a.left < 0 || a.right > scene.width + 0.01 || a.top < 0 || a.bottom > scene.height
      ? [`${a.text} is outside`]
      : []),
    ...boxes
      .slice(at + 1)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => `${a.text} touches ${b.text}`),
  ])
}
