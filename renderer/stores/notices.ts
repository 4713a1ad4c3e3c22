import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { describeProblem } from '../../app/project/problems/describe'
import { InputError } from '../../app/project/problems/problem'
import { useLanguageStore } from './language'

export interface Notice {
  /** `done` and `info` go away by themselves. The others stay until they are dismissed. */
  tone: 'done' | 'info' | 'warning' | 'error'
  text: string
  /** Lines under the text, such as one for each problem. */
  details?: string[]
  action?: { label: string; run(): unknown }
}

const SHOWN_MS = 6000
const MOST_SHOWN = 4

/** Short messages in a corner of the window. They never block. */
export const useNoticeStore = defineStore('notices', () => {
  const notices = shallowRef<(Notice & { id: number })[]>([])
  let lastId = 0

  function dismiss(id: number): void {
    notices.value = notices.value.filter((notice) => notice.id !== id)
  }

  function show(notice: Notice): number {
    const id = ++lastId
    const others = notices.value.filter(({ text }) => text !== notice.text)
    notices.value = [...others, { ...notice, id }].slice(-MOST_SHOWN)
    if (notice.tone === 'done' || notice.tone === 'info') setTimeout(() => dismiss(id), SHOWN_MS)
    return id
  }

  /** Anything caught: an `InputError` with each of its problems, under `text` if there is one. */
  function showError(error: unknown, text?: string): void {
    const { say } = useLanguageStore()
    const known = error instanceof InputError
    if (!known) console.error(error)
    const details = known ? error.problems.map((problem) => describeProblem(say, problem)) : [String(error)]
    show({ tone: 'error', text: text ?? say.t(known ? 'window.failed' : 'window.unexpected'), details })
  }

  return { notices, show, showError, dismiss }
})
