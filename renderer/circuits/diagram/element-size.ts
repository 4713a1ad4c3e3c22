import { shallowRef, watch, type Ref } from 'vue'

/** The inner size of an element, as it changes. A hidden one keeps the size that it last had. */
export function useElementSize(element: Readonly<Ref<HTMLElement | null>>): Ref<{ width: number; height: number }> {
  const size = shallowRef({ width: 0, height: 0 })
  watch(
    element,
    (watched, _, onCleanup) => {
      if (!watched) return
      const measure = (): void => {
        if (watched.clientWidth > 0) size.value = { width: watched.clientWidth, height: watched.clientHeight }
      }
      // A frame later, since drawing to the new size may bring in a scroll bar and so change it again.
      const observer = new ResizeObserver(() => requestAnimationFrame(measure))
      observer.observe(watched)
      measure()
      onCleanup(() => observer.disconnect())
    },
    { flush: 'post', immediate: true },
  )
  return size
}
