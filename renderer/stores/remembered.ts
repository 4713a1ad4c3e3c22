import { ref, watch, type Ref } from 'vue'

/**
 * A setting that outlives the window. A browser may refuse storage to a page opened from disk: then it does not.
 * What was stored is used only if it has the type of `initial`, and is among the `choices` when there are any.
 */
export function remembered<T extends string | number | boolean>(
  name: string,
  choices: readonly T[] | null,
  initial: T,
): Ref<T> {
  const key = `binario.${name}`
  const setting = ref(initial) as Ref<T>
  try {
    const text = localStorage.getItem(key) ?? ''
    const stored = (typeof initial === 'string' ? text : JSON.parse(text || 'null')) as T
    if (text !== '' && typeof stored === typeof initial && (choices?.includes(stored) ?? true)) setting.value = stored
  } catch {
    return setting
  }
  watch(setting, (value) => localStorage.setItem(key, String(value)))
  return setting
}
