import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { DecimalMark } from '../../app/project/cells/parsed'
import type { MessageKey } from '../../app/messages/translator'
import { InputError, type Problem } from '../../app/project/problems/problem'
import { mergeTable, type Merged, type MergeMode } from '../../app/spreadsheet/merge'
import { readTable, type CircuitTable } from '../../app/spreadsheet/read'
import type { SheetEntry } from '../../app/spreadsheet/sheet'
import type { Mapping } from '../../app/spreadsheet/table/columns'
import type { CircuitKind } from '../../calc/project/circuit'
import type { Project } from '../../calc/project/project'
import { useLanguageStore } from '../stores/language'
import { EMPTY_PROJECT, useProjectStore } from '../stores/project'

export type Destination = MergeMode | 'new'

export interface Outcome {
  project: Project
  destination: Destination
  /** What changes, in words. */
  summary: string
  firstId?: string
}

/** The user's choices in the preview, and what follows from them. */
export interface Draft {
  sheet: Ref<string | undefined>
  headerRow: Ref<number | undefined>
  decimal: Ref<DecimalMark | undefined>
  kind: Ref<CircuitKind | undefined>
  mapping: Ref<Mapping>
  destination: Ref<Destination>
  /** Undefined for a sheet that is past a limit. */
  table: ComputedRef<CircuitTable | undefined>
  merged: ComputedRef<Merged | undefined>
  problems: ComputedRef<Problem[]>
  ready: ComputedRef<boolean>
}

/** Where the command line sends the user to the file, the preview has a control. */
const IN_THE_PREVIEW: Partial<Record<MessageKey, MessageKey>> = {
  'sheet.nearMiss': 'import.nearMiss',
  'sheet.noIdColumn': 'import.noIdColumn',
  'sheet.noKindColumn': 'import.noKindColumn',
}

export function useDraft(sheets: readonly SheetEntry[], firstSheet: string | undefined): Draft {
  const projects = useProjectStore()
  const { language } = useLanguageStore()
  const sheet = ref(firstSheet)
  const headerRow = ref<number>()
  const decimal = ref<DecimalMark>()
  const kind = ref<CircuitKind>()
  const mapping = shallowRef<Mapping>({})
  const picked = ref<Destination>()
  const kinds = computed(() => new Map(projects.project.circuits.map((circuit) => [circuit.id, circuit.kind])))
  const keepsKinds = computed(() => picked.value === undefined || picked.value === 'update')

  const reading = computed(() => {
    const [known, usual] = [keepsKinds.value ? kinds.value : undefined, kind.value]
    const choices = { sheet: sheet.value, headerRow: headerRow.value, decimal: decimal.value, mapping: mapping.value }
    try {
      return readTable(sheets, { ...choices, language, kindOf: (id) => known?.get(id) ?? usual })
    } catch (error) {
      if (error instanceof InputError) return error
      throw error
    }
  })
  const table = computed(() => (reading.value instanceof InputError ? undefined : reading.value))

  function likelyDestination(): Destination {
    if (!projects.isOpen) return 'new'
    return table.value?.circuits.some(({ id }) => kinds.value.has(id)) ? 'update' : 'add'
  }
  const destination = computed({
    get: () => picked.value ?? likelyDestination(),
    set: (chosen) => (picked.value = chosen),
  })

  const merged = computed(() => {
    const mode = destination.value
    if (!table.value) return undefined
    return mode === 'new'
      ? mergeTable(EMPTY_PROJECT, table.value, 'add')
      : mergeTable(projects.project, table.value, mode)
  })

  // An ambiguous number is put as a question, and the sheet is named above.
  const problems = computed(() =>
    [...(merged.value?.problems ?? []), ...reading.value.problems]
      .filter(({ cause }) => cause !== 'sheet.twoReadings')
      .map(({ cause, terms, at }) => ({
        cause: IN_THE_PREVIEW[cause] ?? cause,
        terms,
        at: { ...at, sheet: undefined },
      })),
  )
  const ready = computed(
    () => table.value?.importable === true && table.value.circuits.length > 0 && merged.value?.problems.length === 0,
  )

  watch(sheet, () => ([headerRow.value, decimal.value] = [undefined, undefined]), { flush: 'sync' })
  watch([sheet, headerRow], () => (mapping.value = {}), { flush: 'sync' })

  return { sheet, headerRow, decimal, kind, mapping, destination, table, merged, problems, ready }
}
