import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { Language } from '../../../app/messages/translator'
import type { Detail } from '../../../app/report/chapter'
import type { Project } from '../../../calc/project/project'
import { useProjectStore } from '../../stores/project'

export interface EarlierRevision {
  name: string
  project: Project
}

/** What the export dialog was last set to. The next revision of a report is usually wanted in the same form. */
export const useReportChoices = defineStore('report', () => {
  /** Null is the shortest that the report can be. */
  const detail = shallowRef<Detail | null>(null)
  /** Null follows the window. */
  const language = shallowRef<Language | null>(null)
  const include = shallowRef<string[]>([])
  const earlier = shallowRef<EarlierRevision | null>(null)

  const projects = useProjectStore()
  watch(
    () => projects.openings,
    () => {
      include.value = []
      earlier.value = null
    },
  )

  return { detail, language, include, earlier }
})
