import { computed, shallowRef, watch, type Ref } from 'vue'
import { InputError } from '../../../app/project/problems/problem'
import type { Choices } from '../../../app/spreadsheet/update/source'
import type { Project } from '../../../calc/project/project'
import { runJob } from '../../jobs/run'
import type { OfficeDefaults } from '../office/defaults'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import type { job, ListRequest, ParsedList } from './read.worker'
import ReadWorker from './read.worker?worker'

export interface Knowledge {
  given: Choices
  /** The project whose circuits the list may revise. */
  project?: Project
  office: OfficeDefaults
}

export function requestFor(bytes: Uint8Array, { given, project, office }: Knowledge): ListRequest {
  const kinds = new Map(project?.circuits.map(({ id, kind }) => [id, kind]))
  const { language } = useLanguageStore()
  return { bytes, language, given, kinds, source: project?.source ?? {}, usual: office.columns ?? [] }
}

/** The list as last parsed. While it is `busy`, that was for earlier choices, and is fit only to be shown. */
export function useParsing(
  bytes: Uint8Array,
  first: ParsedList,
  knowledge: Readonly<Ref<Knowledge>>,
): { parsed: Readonly<Ref<ParsedList>>; busy: Readonly<Ref<boolean>> } {
  const parsed = shallowRef(first)
  const parsedWith = shallowRef(knowledge.value)
  watch(knowledge, async (known, _before, onCleanup) => {
    const stop = new AbortController()
    onCleanup(() => stop.abort())
    const answer = await runJob<typeof job>(ReadWorker, requestFor(bytes, known), stop).catch((error: unknown) => {
      if (!(error instanceof InputError)) useNoticeStore().showError(error)
      return { ...parsed.value, table: undefined, problems: error instanceof InputError ? error.problems : [] }
    })
    if (!answer) return
    parsed.value = answer
    parsedWith.value = known
  })
  return { parsed, busy: computed(() => parsedWith.value !== knowledge.value) }
}
