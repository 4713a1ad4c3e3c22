import { computed, shallowRef, type Ref } from 'vue'
import type { MessageKey } from '../../../app/messages/translator'
import { oncePerCell, type Problem } from '../../../app/project/problems/problem'
import { listNamed } from '../../../app/project/lists'
import { mergeBook, type Merged } from '../../../app/spreadsheet/merge'
import type { MergeMode } from '../../../app/spreadsheet/update/lists'
import type { Recalled } from '../../../app/spreadsheet/update/recall'
import { ownColumns, rememberList, type Choices } from '../../../app/spreadsheet/update/source'
import type { Project } from '../../../calc/project/project'
import { withDefaults, type OfficeDefaults } from '../office/defaults'
import { EMPTY_PROJECT, useProjectStore } from '../../stores/project'
import { useParsing } from './parsing'

export type Destination = MergeMode | 'new'

/** What a list does not say of a new project. */
export type LineData = Pick<Project, 'title' | 'catenaryMm2' | 'substations'>

export interface OpenList {
  /** Pasted cells have none. */
  name?: string
  bytes: Uint8Array
  /** As parsed before the user has said anything. */
  first: Recalled
  office: OfficeDefaults
}

export interface Imported {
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
  /** Ids of absent circuits, and keys of other absent rows. */
  removed: Ref<ReadonlySet<string>>
  parsed: Readonly<Ref<Recalled>>
  busy: Readonly<Ref<boolean>>
  merged: Readonly<Ref<Merged>>
  problems: Readonly<Ref<Problem[]>>
  /** Whether `merged` may be used, once it is not `busy`. */
  usable: Readonly<Ref<boolean>>
  /** A file of nothing but readings can only be added to the open project. */
  onlyAdds: Readonly<Ref<boolean>>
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
  'sheet.unknownList': 'import.unknownList',
  'sheet.severalTables': 'import.severalTables',
  'sheet.hiddenTables': 'import.severalTables',
  'sheet.unknownFile': 'import.unknownFile',
  'sheet.whichWay': 'import.whichWay',
  'sheet.noBranchEnd': 'import.noBranchEnd',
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
    return revises.value || first.book.circuits.length === 0 ? open : withoutCircuits
  })
  const withoutCircuits = { ...open, circuits: [] }
  const knowledge = computed(() => ({
    given: given.value,
    project: project.value,
    office: usesOffice.value ? office : {},
  }))
  const { parsed, busy } = useParsing({ bytes, name }, first, knowledge)

  const ids = new Set(open.circuits.map(({ id }) => id))
  const onlyAdds = computed(() => {
    const lists = parsed.value.book.sheets.flatMap(({ list }) => listNamed(list) ?? [])
    return isOpen && lists.length > 0 && lists.every(({ accumulates }) => accumulates)
  })
  const destination = computed({
    get(): Destination {
      if (onlyAdds.value) return 'update'
      if (picked.value) return picked.value
      if (!isOpen) return 'new'
      const isSource = name !== undefined && name === open.source?.name
      const { circuits, lists } = parsed.value.book
      const isOfOtherLists = circuits.length === 0 && Object.keys(lists).length > 0
      return isSource || isOfOtherLists || circuits.some(({ id }) => ids.has(id)) ? 'update' : 'add'
    },
    set: (chosen) => (picked.value = chosen),
  })

  const listsMerged = computed(() => {
    const [{ book, choices, notes }, mode] = [parsed.value, destination.value]
    // An export brings its own title block and equipment.
    const blank = usesOffice.value && !book.isExport ? withDefaults(EMPTY_PROJECT, office) : EMPTY_PROJECT
    const merged = mode === 'new' ? mergeBook(blank, book, 'add') : mergeBook(open, book, mode, removed.value)
    const remembered = rememberList(merged.project, { file: name, book, choices }, GIVES[mode])
    return { ...merged, project: remembered, notes: [...notes, ...merged.notes, ...book.notes] }
  })
  const merged = computed(() => {
    const plain = listsMerged.value
    return destination.value === 'new' ? { ...plain, project: { ...plain.project, ...line.value } } : plain
  })

  // An ambiguous number is put as a question.
  const problems = computed(() =>
    oncePerCell(parsed.value.book.problems, listsMerged.value.problems)
      .filter(({ cause }) => cause !== 'sheet.twoReadings')
      .map(({ cause, terms, at }) => ({
        cause: IN_THE_PREVIEW[cause] ?? cause,
        terms,
        at: parsed.value.book.sheets.length > 1 ? at : { ...at, sheet: undefined },
      })),
  )
  const usable = computed(() => {
    const { book, suspects } = parsed.value
    // Clicking past a renamed column would leave its old values standing.
    if (destination.value === 'update' && Object.keys(suspects).length > 0) return false
    return book.importable && Object.keys(book.lists).length > 0 && listsMerged.value.problems.length === 0
  })

  function isPlainRevision(): boolean {
    const { book, differences } = parsed.value
    if (!usable.value || destination.value !== 'update' || differences.length > 0) return false
    // With nothing remembered, a column that is not read may be one that was assigned by hand last time.
    const isRemembered = (list: string): boolean =>
      list === 'circuits'
        ? open.source?.columns !== undefined
        : open.source?.otherSheets?.some((each) => each.list === list) === true
    return book.sheets.every(
      ({ table }) =>
        !table ||
        isRemembered(table.list) ||
        ownColumns(table).every(({ field, samples }) => field || samples.length === 0),
    )
  }

  return {
    given,
    destination,
    usesOffice,
    line,
    removed,
    parsed,
    busy,
    merged,
    problems,
    usable,
    onlyAdds,
    isPlainRevision,
  }
}
