import { ref, shallowRef, type Ref } from 'vue'
import { GUTTER } from '../../../app/drawing/line/diagram'

interface Actions {
  click(x: number, y: number): void
  /** To the right, in pixels. */
  pan(pixels: number): void
  zoom(factor: number, x: number): void
  /** A drag starts here. True takes it to move something, and then the view does not pan. */
  grab(x: number, y: number): boolean
  carry(x: number): void
  /** The drag is over, or was given up. */
  drop(done: boolean): void
}

interface Gestures {
  /** Within the element. Null while it is outside, or dragging. */
  pointer: Ref<{ x: number; y: number } | null>
  dragging: Ref<boolean>
  /** For `v-on`. */
  listeners: object
}

const DRAG_PIXELS = 4
const WHEEL_PIXELS_TO_DOUBLE = 240

/** As in a CAD program: the wheel zooms about the pointer and a drag pans. Over the track names the wheel scrolls. */
export function useGestures(port: Readonly<Ref<HTMLElement | null>>, actions: Actions): Gestures {
  const pointer: Gestures['pointer'] = shallowRef(null)
  const dragging = ref(false)
  let held: { x: number; y: number } | null = null
  let carrying = false

  function place({ clientX, clientY }: MouseEvent): { x: number; y: number } {
    const { left, top } = port.value?.getBoundingClientRect() ?? { left: 0, top: 0 }
    return { x: clientX - left, y: clientY - top }
  }

  function release(done: boolean): void {
    if (carrying) actions.drop(done)
    carrying = false
    held = null
    dragging.value = false
  }

  const listeners = {
    pointerdown(event: PointerEvent): void {
      const onScrollBar = place(event).x >= (port.value?.clientWidth ?? 0)
      if (event.button > 1 || onScrollBar) return
      held = place(event)
      port.value?.setPointerCapture(event.pointerId)
    },
    pointermove(event: PointerEvent): void {
      const now = place(event)
      if (held && !dragging.value && Math.hypot(now.x - held.x, now.y - held.y) > DRAG_PIXELS) {
        dragging.value = true
        carrying = event.buttons === 1 && actions.grab(held.x, held.y)
      }
      pointer.value = dragging.value ? null : now
      if (!held || !dragging.value) return
      if (carrying) return actions.carry(now.x)
      actions.pan(held.x - now.x)
      port.value?.scrollBy(0, held.y - now.y)
      held = now
    },
    pointerup(event: PointerEvent): void {
      if (held && !dragging.value && event.button === 0) actions.click(held.x, held.y)
      release(true)
    },
    pointercancel: () => release(false),
    keyup: ({ key }: KeyboardEvent) => key === 'Escape' && release(false),
    pointerleave: () => (pointer.value = null),
    wheel(event: WheelEvent): void {
      const { x } = place(event)
      if (x < GUTTER || x >= (port.value?.clientWidth ?? 0)) return
      event.preventDefault()
      const { deltaX, deltaY, shiftKey } = event
      if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) actions.pan(deltaX || deltaY)
      else actions.zoom(2 ** (-deltaY / WHEEL_PIXELS_TO_DOUBLE), x)
    },
  }
  return { pointer, dragging, listeners }
}
