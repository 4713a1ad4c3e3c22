import type { Scene } from '../../../app/drawing/scene'

/** A drawing's name for a screen reader, with every figure that is drawn. */
export function spoken(title: string, { shapes }: Scene): string {
  return `${title}: ${shapes.flatMap((shape) => (shape.kind === 'text' && shape.text) || []).join('; ')}`
}
