import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { openDocument } from '../../../app/open'
import { compareVerified, type Verified } from '../../../app/compare/compare'
import { verify } from '../../../calc/verify'
import { pickFile } from '../../frame/files/transfer'
import { showSignatureNote } from '../report/signature'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useVerificationStore } from '../../stores/verification/index'

export type Side = 'old' | 'new'

/** The two revisions under comparison. The later is the open project, as it is edited, unless a file is chosen. */
export const useRevisionStore = defineStore('revisions', () => {
  const projects = useProjectStore()
  const verification = useVerificationStore()
  const files = shallowRef<Partial<Record<Side, Verified & { name: string }>>>({})

  /** Null until both sides are verified. */
  const comparison = computed(() => {
    const { old, new: later } = files.value
    if (!old) return null
    const next = later ?? (verification.current && { project: projects.project, verification: verification.current })
    return next && compareVerified(old, next)
  })

  async function choose(side: Side): Promise<void> {
    let name: string | undefined
    try {
      const file = await pickFile('revision')
      if (!file) return
      name = file.name
      const { project, notes } = await openDocument(file.bytes, { name })
      showSignatureNote(name, notes)
      files.value = { ...files.value, [side]: { name, project, verification: verify(project) } }
    } catch (error) {
      const { say } = useLanguageStore()
      useNoticeStore().showError(error, name && say.t('files.open.failed', { name }))
    }
  }

  function useOpenProject(): void {
    files.value = { old: files.value.old }
  }

  watch(
    () => projects.openings,
    () => (files.value = {}),
  )

  return { files, comparison, choose, useOpenProject }
})
