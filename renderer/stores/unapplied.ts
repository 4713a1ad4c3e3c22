import { defineStore } from 'pinia'
import { shallowReactive, watch } from 'vue'
import { useDialogStore } from './dialogs'
import { useLanguageStore } from './language'
import { useNoticeStore } from './notices'
import { useProjectStore } from './project'

/** What the user has typed that is not in the project, and so would be missing from a file. */
export const useUnappliedStore = defineStore('unapplied', () => {
  const projects = useProjectStore()
  const language = useLanguageStore()
  /** The new row of each list that still lacks a required field. It waits here while its page is closed. */
  const rows = shallowReactive(new Map<string, { label: string; row: object }>())
  /** For each box that has refused its text, the field and the reason. */
  const refused = new Map<string, string>()

  const lines = (): string[] => [
    ...refused.values(),
    ...[...rows.values()].map(({ label }) => language.say.t('edit.unapplied.row', { list: label })),
  ]

  /** Call before writing an export. False if the user would rather go back. */
  async function mayLeaveOut(): Promise<boolean> {
    if (lines().length === 0) return true
    const { t } = language.say
    const answer = await useDialogStore().ask({
      title: t('edit.unapplied.title'),
      text: [t('edit.unapplied.text'), ...lines()].join('\n'),
      answers: [{ value: 'continue', label: t('edit.unapplied.continue'), danger: true }],
    })
    return answer !== undefined
  }

  watch(
    () => projects.saves,
    () => {
      if (lines().length === 0) return
      useNoticeStore().show({ tone: 'warning', text: language.say.t('edit.unapplied.text'), details: lines() })
    },
  )
  watch(
    () => projects.openings,
    () => rows.clear(),
    { flush: 'sync' },
  )

  return { rows, refused, mayLeaveOut }
})
