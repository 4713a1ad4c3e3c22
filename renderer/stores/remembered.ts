import { ref, watch, type Ref } from 'vue'

/** A choice that outlives the window. A browser may refuse storage to a page opened from disk: then it does not. */
export function remembered<T extends string>(name: string, choices: readonly T[], initial: T): Ref<T> {
  const key = `binario.${name}`
  const choice = ref(initial) as Ref<T>
  try {
    const stored = localStorage.getItem(key)
    choice.value = choices.find((each) => each === stored) ?? initial
  } catch {
    return choice
  }
  watch(choice, (chosen) => localStorage.setItem(key, chosen))
  return choice
}
