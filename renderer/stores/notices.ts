import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { describeProblem } from '../../app/project/problems/describe'
import { InputError } from '../../app/project/problems/problem'
import { useLanguageStore } from './language'
import { useProjectStore } from './project'

export interface Notice {
  /** `done` and `info` go away by themselves, a `warning` with the next edit, and an `error` once the project is saved. */
  tone: 'done' | 'info' | 'warning' | 'error'
  text: string
  /** Lines under the text, such as one for each problem. */
  details?: string[]
  /** An error that goes sooner: with the next edit, or the next thing that is `done`. A failed save is not one. */
  passing?: boolean
  action?: { label: string; run(): unknown }
}

const SHOWN_MS = 6000
const MOST_SHOWN = 3

/** Short messages at the foot of the window. They never block, and cover nothing. */
export const useNoticeStore = defineStore('notices', () => {
  const notices = shallowRef<(Notice & { id: number })[]>([])
  const projects = useProjectStore()
  let lastId = 0
  /** Those after it came with the very change that is being made, and are not outdated by it. */
  let lastOldId = 0

  function dismiss(id: number): void {
    notices.value = notices.value.filter((notice) => notice.id !== id)
  }

  function show(notice: Notice): number {
    if (notice.tone === 'done') dropOld(({ passing }) => passing === true)
    const id = ++lastId
    const others = notices.value.filter(({ text }) => text !== notice.text)
    notices.value = [...others, { ...notice, id }].slice(-MOST_SHOWN)
    setTimeout(() => (lastOldId = id))
    if (notice.tone === 'done' || notice.tone === 'info') setTimeout(() => dismiss(id), SHOWN_MS)
    return id
  }

  /** Anything caught: an `InputError` with each of its problems, under `text` if there is one. */
  function showError(error: unknown, text?: string, passing = text === undefined): void {
    const { say } = useLanguageStore()
    const known = error instanceof InputError
    if (!known) console.error(error)
    const details = known ? error.problems.map((problem) => describeProblem(say, problem)) : [String(error)]
    show({ tone: 'error', text: text ?? say.t(known ? 'window.failed' : 'window.unexpected'), details, passing })
  }

  function dropOld(isOutdated: (notice: Notice) => boolean): void {
    const kept = notices.value.filter((notice) => notice.id > lastOldId || !isOutdated(notice))
    if (kept.length < notices.value.length) notices.value = kept
  }

  watch(
    () => projects.project,
    () => dropOld(({ tone, passing }) => tone === 'warning' || passing === true),
    { flush: 'sync' },
  )
  watch(
    () => projects.saves,
    () => dropOld(({ tone }) => tone === 'error'),
    { flush: 'sync' },
  )
  watch(
    () => projects.openings,
    () => dropOld(() => true),
    { flush: 'sync' },
  )

  return { notices, show, showError, dismiss }
})
