import { defineStore } from 'pinia'
import { shallowReactive, watch } from 'vue'
import { useProjectStore } from './project'

/** The new row of each list that still lacks a required field. It waits here while its page is closed. */
export const useUnfinishedStore = defineStore('unfinished', () => {
  const projects = useProjectStore()
  const rows = shallowReactive(new Map<string, { label: string; row: object }>())
  watch(
    () => projects.openings,
    () => rows.clear(),
    { flush: 'sync' },
  )
  return { rows }
})
