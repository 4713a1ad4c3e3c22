import { computed, shallowRef, watch, type Ref } from 'vue'
import { InputError } from '../../../app/project/problems/problem'
import type { Recalled } from '../../../app/spreadsheet/update/recall'
import type { Choices } from '../../../app/spreadsheet/update/source'
import type { Project } from '../../../calc/project/project'
import { runJob } from '../../jobs/run'
import type { OfficeDefaults } from '../office/defaults'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import type { job, ListRequest } from './read.worker'
import ReadWorker from './read.worker?worker'

export interface Knowledge {
  given: Choices
  /** The project whose items the file may revise or name. */
  project?: Project
  office: OfficeDefaults
}

type File = Pick<ListRequest, 'bytes' | 'name'>

export function requestFor({ bytes, name }: File, { given, project, office }: Knowledge): ListRequest {
  return { bytes, name, language: useLanguageStore().language, given, project, usual: office.columns ?? [] }
}

/** The list as last parsed. While it is `busy`, that was for earlier choices, and is fit only to be shown. */
export function useParsing(
  file: File,
  first: Recalled,
  knowledge: Readonly<Ref<Knowledge>>,
): { parsed: Readonly<Ref<Recalled>>; busy: Readonly<Ref<boolean>> } {
  const parsed = shallowRef(first)
  const parsedWith = shallowRef(knowledge.value)
  watch(knowledge, async (known, _before, onCleanup) => {
    const stop = new AbortController()
    onCleanup(() => stop.abort())
    const answer = await runJob<typeof job>(ReadWorker, requestFor(file, known), stop).catch((error: unknown) => {
      if (!(error instanceof InputError)) useNoticeStore().showError(error)
      const problems = error instanceof InputError ? error.problems : []
      return { ...parsed.value, book: { ...parsed.value.book, problems, importable: false } }
    })
    if (!answer) return
    parsed.value = answer
    parsedWith.value = known
  })
  return { parsed, busy: computed(() => parsedWith.value !== knowledge.value) }
}
