import { computed, shallowRef, type Ref } from 'vue'
import type { Diagram } from '../../../app/drawing/line/diagram'
import { jointSymbol } from '../../../app/drawing/line/symbols'
import { rectangle, text, type Shape } from '../../../app/drawing/scene'
import type { Translator } from '../../../app/messages/translator'
import { kmPointAt } from '../../../calc/project/distance'
import { gripAt, metreAt, type Grip } from './pointing'

const LABEL = { width: 64, height: 15 }

interface JointDrag {
  /** The joint where it now is, with its kilometre, to lay over the diagram. */
  shapes: Readonly<Ref<Shape[]>>
  grab(x: number, y: number): boolean
  carry(x: number): void
  drop(done: boolean): void
}

export function useJointDrag(
  diagram: Readonly<Ref<Diagram>>,
  say: Readonly<Ref<Translator>>,
  dropped: (grip: Grip, toMm: number) => void,
): JointDrag {
  const held = shallowRef<{ grip: Grip; toMm: number }>()
  const shapes = computed(() => {
    if (!held.value) return []
    const { grip, toMm } = held.value
    const [x, { y, height }] = [diagram.value.scale.x(toMm), grip.box]
    return [
      jointSymbol(x, y + height / 2, height + 10, 'accent'),
      rectangle({ ...LABEL, x: x - LABEL.width / 2, y: y - 20 }, { fill: 'paper', stroke: 'accent' }),
      text(x, y - 9, say.value.km(kmPointAt(toMm)), { size: 10.5, anchor: 'middle', ink: 'accent' }),
    ]
  })
  return {
    shapes,
    grab(x, y) {
      const grip = gripAt(diagram.value, x, y)
      held.value = grip && { grip, toMm: grip.atMm }
      return grip !== undefined
    },
    carry(x) {
      if (held.value) held.value = { ...held.value, toMm: metreAt(diagram.value.scale, x) }
    },
    drop(done) {
      if (done && held.value) dropped(held.value.grip, held.value.toMm)
      held.value = undefined
    },
  }
}
