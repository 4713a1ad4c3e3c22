import { inject, type InjectionKey } from 'vue'

export const COVERED: InjectionKey<() => boolean> = Symbol('covered')

/** Whether the caller is a part of the circuits' page while another page lies over it, and so need not follow edits. */
export const useCovered = (): (() => boolean) => inject(COVERED, () => false)
