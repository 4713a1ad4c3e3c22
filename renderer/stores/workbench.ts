import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Check } from '../../calc/rules/check'
import type { Feature, Slots } from '../feature'
import { fieldsAtFault } from './at-fault'
import { useProjectStore } from './project'
import { useSelectionStore } from './selection'

export const MAIN_PAGE = 'circuits'

/** What the features add to the window, and which page is open. */
export const useWorkbenchStore = defineStore('workbench', () => {
  const projects = useProjectStore()
  const selection = useSelectionStore()
  const features = shallowRef<readonly Feature[]>([])
  const pageId = ref(MAIN_PAGE)

  const pages = computed(() => features.value.flatMap((feature) => feature.pages ?? []))
  const detailTabs = computed(() => features.value.flatMap((feature) => feature.detailTabs ?? []))
  const slots = computed<Slots>(() => Object.assign({}, ...features.value.map((feature) => feature.slots)))

  function install(installed: readonly Feature[]): void {
    features.value = installed
    for (const feature of installed) feature.start?.()
  }

  function showPage(id: string): void {
    pageId.value = id
  }

  /** Goes to where a finding can be mended. */
  function showSubject(check: Check | Pick<Check, 'subject' | 'subjectKind' | 'missing'>): void {
    const { subject, subjectKind } = check
    const finding = 'rule' in check ? check : undefined
    const fields = fieldsAtFault(check)
    selection.subject = { kind: subjectKind, id: subject, holder: finding?.holder, fields }
    const page = pages.value.find(({ subjects }) => subjects?.includes(subjectKind))
    showPage(page?.id ?? (subjectKind === 'circuit' ? MAIN_PAGE : 'project'))
    if (subjectKind === 'circuit') selection.reveal(subject, fields[0], finding)
  }

  watch(
    () => projects.openings,
    () => showPage(MAIN_PAGE),
    { flush: 'sync' },
  )

  return { features, pages, detailTabs, slots, pageId, install, showPage, showSubject }
})
