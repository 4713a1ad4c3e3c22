import { computed, toValue, type ComputedRef, type MaybeRefOrGetter, type WritableComputedRef } from 'vue'
import { valueAt, withValue } from '../../app/project/fields/field'
import { OWNER, type List } from '../../app/project/lists/list'
import { rowsOf, type Row } from '../../app/project/lists/rows'
import { groupByTrack } from '../../calc/project/names'
import type { Project } from '../../calc/project/project'
import type { Check, SubjectKind } from '../../calc/rules/check'
import { useProjectStore } from './project'
import type { Subject } from './selection'
import { useVerificationStore } from './verification/index'

/** One of the project's lists, for `v-model`. An emptied list leaves the project, which then looks as it did before. */
export function useList<Key extends 'signals' | 'overlays' | 'crossingGroups' | 'singleLineWorking'>(
  key: Key,
): WritableComputedRef<NonNullable<Project[Key]>> {
  const projects = useProjectStore()
  return computed({
    get: () => projects.project[key] ?? [],
    set: (list) => projects.edit((project) => withValue(project, key, list.length > 0 ? list : undefined)),
  })
}

/** The line's checks on subjects of one kind, by id. One that is no pass goes under its `other` subject too. */
export function useChecksOf(kind: MaybeRefOrGetter<SubjectKind | undefined>): ComputedRef<Map<string, Check[]>> {
  const verification = useVerificationStore()
  return computed(() => {
    const filed = new Map<string, Check[]>()
    for (const check of toValue(kind) ? verification.lineChecks : []) {
      if (check.subjectKind !== toValue(kind)) continue
      const ids = check.other !== undefined && check.status !== 'pass' ? [check.subject, check.other] : [check.subject]
      for (const id of ids) filed.set(id, [...(filed.get(id) ?? []), check])
    }
    return filed
  })
}

/** What a finding calls a row: its id, or else the first field that tells it from others. */
const nameOf = ({ identity }: List, row: Row): string =>
  String(row.id ?? valueAt(row, identity.find((path) => path !== OWNER) ?? 'id') ?? '')

const isHeldBy = (row: Row, holder?: string): boolean => holder === undefined || holder === row[OWNER]

export function isSubject(list: List, row: Row, { kind, id, holder }: Subject): boolean {
  return kind === list.subjectKind && id === nameOf(list, row) && isHeldBy(row, holder)
}

export function useChecksOfRows(list: () => List): (row: Row) => Check[] {
  const filed = useChecksOf(() => list().subjectKind)
  return (row) => filed.value.get(nameOf(list(), row))?.filter(({ holder }) => isHeldBy(row, holder)) ?? []
}

/** The names to offer in a column of a list, where it refers to something else in the project. */
export function useNamesFor(list: () => List): (path: string) => string[] | undefined {
  const projects = useProjectStore()
  const tracks = useTrackNames()
  const holders = computed(() => {
    const { within } = list()
    return within && rowsOf(projects.project, within).map(({ id }) => String(id))
  })
  const circuits = computed(() => projects.project.circuits.map(({ id }) => id))
  return (path) => {
    if (path === 'track' || path === OWNER) return (path === OWNER ? holders : tracks).value
    return list().columns?.[path]?.namesCircuit ? circuits.value : undefined
  }
}

export function useTrackNames(): ComputedRef<string[]> {
  const projects = useProjectStore()
  const circuits = computed(() => projects.project.circuits)
  return computed(() => [...groupByTrack(circuits.value).values()].map(([first]) => first?.track ?? ''))
}
