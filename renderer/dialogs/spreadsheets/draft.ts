import { computed, shallowRef, type Ref } from 'vue'
import type { MessageKey } from '../../../app/messages/translator'
import type { Problem } from '../../../app/project/problems/problem'
import { mergeTable, type Merged, type MergeMode } from '../../../app/spreadsheet/merge'
import { ownColumns, rememberList, type Choices } from '../../../app/spreadsheet/update/source'
import type { Project } from '../../../calc/project/project'
import { withDefaults, type OfficeDefaults } from '../office/defaults'
import { EMPTY_PROJECT, useProjectStore } from '../../stores/project'
import { useParsing } from './parsing'
import type { ParsedList } from './read.worker'

export type Destination = MergeMode | 'new'

/** What a list does not say of a new project. */
export type LineData = Pick<Project, 'title' | 'catenaryMm2' | 'substations'>

export interface OpenList {
  /** Pasted cells have none. */
  name?: string
  bytes: Uint8Array
  /** As parsed before the user has said anything. */
  first: ParsedList
  office: OfficeDefaults
}

export interface Outcome {
  project: Project
  destination: Destination
  /** What changes, in words. */
  summary: string
  firstId?: string
}

/** The user's choices in the preview, and what follows from them. */
export interface Draft {
  given: Ref<Choices>
  destination: Ref<Destination>
  usesOffice: Ref<boolean>
  line: Ref<LineData>
  /** Ids of absent circuits. */
  removed: Ref<ReadonlySet<string>>
  parsed: Readonly<Ref<ParsedList>>
  busy: Readonly<Ref<boolean>>
  merged: Readonly<Ref<Merged | undefined>>
  problems: Readonly<Ref<Problem[]>>
  /** Whether `merged` may be used, once it is not `busy`. */
  usable: Readonly<Ref<boolean>>
  /** Whether the list revises the open project, and leaves nothing to ask about its columns. */
  isPlainRevision(): boolean
}

/** Where the command line sends the user to the file, the preview has a control. */
const IN_THE_PREVIEW: Partial<Record<MessageKey, MessageKey>> = {
  'sheet.nearMiss': 'import.nearMiss',
  'sheet.noIdColumn': 'import.noIdColumn',
  'sheet.noKindColumn': 'import.noKindColumn',
  'sheet.tableBeside': 'import.tableBeside',
  'sheet.tableAbove': 'import.tableAbove',
}

const GIVES = { new: 'all', replace: 'all', update: 'revised', add: 'further' } as const

export function useDraft({ name, bytes, first, office }: OpenList, wanted?: Destination): Draft {
  const { project: open, isOpen } = useProjectStore()
  const given = shallowRef<Choices>({})
  const picked = shallowRef(wanted)
  const usesOffice = shallowRef(true)
  const line = shallowRef<LineData>({})
  const removed = shallowRef<ReadonlySet<string>>(new Set())

  const revises = computed(() => picked.value === undefined || picked.value === 'update')
  const project = computed(() => {
    if (picked.value === 'new') return undefined
    // Circuits that are added or replaced owe nothing to those that had their ids.
    return revises.value ? open : withoutCircuits
  })
  const withoutCircuits = { ...open, circuits: [] }
  const knowledge = computed(() => ({
    given: given.value,
    project: project.value,
    office: usesOffice.value ? office : {},
  }))
  const { parsed, busy } = useParsing(bytes, first, knowledge)

  const ids = new Set(open.circuits.map(({ id }) => id))
  const destination = computed({
    get(): Destination {
      if (picked.value) return picked.value
      if (!isOpen) return 'new'
      const isSource = name !== undefined && name === open.source?.name
      return isSource || parsed.value.table?.circuits.some(({ id }) => ids.has(id)) ? 'update' : 'add'
    },
    set: (chosen) => (picked.value = chosen),
  })

  const circuitsMerged = computed(() => {
    const [{ table, choices, notes }, mode] = [parsed.value, destination.value]
    if (!table) return undefined
    // An export brings its own title block and equipment.
    const blank = usesOffice.value && !table.isExport ? withDefaults(EMPTY_PROJECT, office) : EMPTY_PROJECT
    const merged = mode === 'new' ? mergeTable(blank, table, 'add') : mergeTable(open, table, mode, removed.value)
    const remembered = rememberList(merged.project, { file: name, table, choices }, GIVES[mode])
    return { ...merged, project: remembered, notes: [...notes, ...merged.notes, ...table.notes] }
  })
  const merged = computed(() => {
    const plain = circuitsMerged.value
    return plain && destination.value === 'new' ? { ...plain, project: { ...plain.project, ...line.value } } : plain
  })

  // An ambiguous number is put as a question, and the sheet is named above.
  const problems = computed(() =>
    [...(circuitsMerged.value?.problems ?? []), ...parsed.value.problems]
      .filter(({ cause }) => cause !== 'sheet.twoReadings')
      .map(({ cause, terms, at }) => ({
        cause: IN_THE_PREVIEW[cause] ?? cause,
        terms,
        at: { ...at, sheet: at?.sheet === parsed.value.table?.sheet ? undefined : at?.sheet },
      })),
  )
  const usable = computed(() => {
    const { table, suspects } = parsed.value
    // Clicking past a renamed column would leave its old values standing.
    if (destination.value === 'update' && suspects.length > 0) return false
    return table?.importable === true && table.circuits.length > 0 && circuitsMerged.value?.problems.length === 0
  })

  function isPlainRevision(): boolean {
    const { table, differences } = parsed.value
    if (!table || !usable.value || destination.value !== 'update' || differences.length > 0) return false
    // With nothing remembered, a column that is not read may be one that was assigned by hand last time.
    return (
      open.source?.columns !== undefined ||
      ownColumns(table).every(({ field, samples }) => field || samples.length === 0)
    )
  }

  return { given, destination, usesOffice, line, removed, parsed, busy, merged, problems, usable, isPlainRevision }
}
