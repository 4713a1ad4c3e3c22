import { computed, inject, onScopeDispose, provide, reactive, watchEffect, type InjectionKey, type Ref } from 'vue'

const UNREAD: InjectionKey<Set<symbol>> = Symbol('unread')

/** Whether any input under this component holds text that could not be read. Show no result while it does. */
export function useAnyUnread(): Readonly<Ref<boolean>> {
  const inputs = reactive(new Set<symbol>())
  provide(UNREAD, inputs)
  return computed(() => inputs.size > 0)
}

export function reportUnread(isUnread: () => boolean): void {
  const inputs = inject(UNREAD, null)
  const input = Symbol()
  watchEffect(() => (isUnread() ? inputs?.add(input) : inputs?.delete(input)))
  onScopeDispose(() => inputs?.delete(input))
}
