import { defineStore } from 'pinia'
import { computed, reactive, watch } from 'vue'
import type { Circuit } from '../../../../calc/project/circuit'
import { useLanguageStore } from '../../../stores/language'
import { useProjectStore } from '../../../stores/project'
import { remembered } from '../../../stores/remembered'
import { useVerificationStore } from '../../../stores/verification/index'
import { columnHeading, COLUMNS, PINNED_COLUMNS, USUAL_WIDTHS_PX, type Column } from './columns'

const LETTER_PX = 7.6
const HEADING_LETTER_PX = 6.6
const PADDING_PX = 12
const LEAST_PX = 40
const WIDEST_FIT_PX = 180
/** The results that are words. */
const RESULT_LETTERS: Record<string, number> = { fieldState: 13 }

const keysIn = (list: string): string[] => list.split(' ').filter(Boolean)

/** Which columns show, and how wide. A column that holds data shows unasked, and stays if it is then emptied. */
export const useColumnStore = defineStore('table.columns', () => {
  const projects = useProjectStore()
  const verification = useVerificationStore()
  const language = useLanguageStore()
  /** The fields in use, each with the length of its longest text. */
  const letters = reactive(new Map<string, number>())
  const chosen = reactive(new Map<string, boolean>())
  /** The keys that the user has turned on and off, with spaces between. */
  const wantedKeys = remembered<string>('wantedColumns', null, '')
  const unwantedKeys = remembered<string>('unwantedColumns', null, '')
  const draggedPx = reactive(new Map<string, number>())

  function notice(circuits: readonly Circuit[], before: readonly Circuit[]): void {
    const found = new Map<string, number>()
    const note = (path: string, value?: unknown): void => {
      const length = typeof value === 'string' ? value.length : 0
      if (length > (found.get(path) ?? -1)) found.set(path, length)
    }
    circuits.forEach((circuit, index) => {
      if (circuit === before[index]) return
      for (const key in circuit) note(key, circuit[key as keyof Circuit])
      for (const key in circuit.railCurrentA) note(`railCurrentA.${key}`)
      for (const [key, value] of Object.entries(circuit.measured ?? {})) note(`measured.${key}`, value)
      if (circuit.branches) note('points')
      // A station circuit cannot be verified without its speed.
      if (circuit.kind === 'station') note('speedKmh')
      for (const path in circuit.unread) {
        note(path)
        if (chosen.get(path) === false) chosen.delete(path)
      }
    })
    for (const [path, length] of found) if (length > (letters.get(path) ?? -1)) letters.set(path, length)
  }

  function isShown({ key, isCalledFor }: Column): boolean {
    return chosen.get(key) ?? (key in USUAL_WIDTHS_PX || letters.has(key) || isCalledFor?.(projects.project) === true)
  }

  function show(key: string, wanted = true): void {
    if (COLUMNS.findIndex((column) => column.key === key) >= PINNED_COLUMNS) chosen.set(key, wanted)
  }

  /** As `show`, for later projects too. */
  function choose(key: string, wanted: boolean): void {
    show(key, wanted)
    for (const list of [wantedKeys, unwantedKeys]) {
      const others = keysIn(list.value).filter((each) => each !== key)
      list.value = ((list === wantedKeys) === wanted ? [...others, key] : others).join(' ')
    }
  }

  const isAsked = ({ key }: Column): boolean => verification.questions?.some(({ field }) => field === key) === true

  function fittedPx(column: Column): number {
    const heading = columnHeading(language.say, column)
    const headingLetters = Math.max(8, heading.length / 2 + 3, ...heading.split(' ').map(({ length }) => length))
    const leastPx = USUAL_WIDTHS_PX[column.key] ?? headingLetters * HEADING_LETTER_PX + PADDING_PX
    const textPx =
      column.field?.type === 'choice' && !isAsked(column)
        ? 0
        : (letters.get(column.key) ?? RESULT_LETTERS[column.key] ?? 0) * LETTER_PX + PADDING_PX
    return Math.round(Math.max(leastPx, Math.min(textPx, WIDEST_FIT_PX)))
  }

  const shown = computed<readonly Column[]>((old) => {
    const now = COLUMNS.filter(isShown)
    return now.length === old?.length && now.every((column, index) => column === old[index]) ? old : now
  })
  const rowNumberPx = computed(() => Math.max(3, String(projects.project.circuits.length).length) * 7 + 7)
  /** The left edge of each column, then the right edge of the last. */
  const edgesPx = computed(() => {
    let edge = rowNumberPx.value
    return [edge, ...shown.value.map((column) => (edge += draggedPx.get(column.key) ?? fittedPx(column)))]
  })

  /** Without a width, the column fits its text again. */
  function resize(key: string, widthPx?: number): void {
    if (widthPx === undefined) draggedPx.delete(key)
    else draggedPx.set(key, Math.max(LEAST_PX, Math.round(widthPx)))
  }

  /** A choice made for another project never hides this one's data. */
  function restore(): void {
    for (const map of [letters, chosen, draggedPx]) map.clear()
    notice(projects.project.circuits, [])
    for (const key of keysIn(wantedKeys.value)) show(key)
    for (const key of keysIn(unwantedKeys.value)) if (!letters.has(key)) show(key, false)
  }

  function reset(): void {
    wantedKeys.value = unwantedKeys.value = ''
    restore()
  }

  let opening = -1
  watch(
    () => projects.project.circuits,
    (circuits, before = []) => {
      if (opening === projects.openings) notice(circuits, before)
      else restore()
      opening = projects.openings
    },
    { immediate: true, flush: 'sync' },
  )

  // A cell that is asked about shows both figures.
  watch(
    () => verification.questions,
    (questions) => {
      for (const { subjectKind, field, typed, implied = '' } of questions ?? []) {
        const length = `${typed} ≠ ${implied}`.length
        if (subjectKind === 'circuit' && length > (letters.get(field) ?? -1)) letters.set(field, length)
      }
    },
    { immediate: true },
  )

  return { shown, edgesPx, isShown, show, choose, resize, reset }
})
