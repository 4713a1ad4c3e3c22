import { computed, type ComputedRef, type WritableComputedRef } from 'vue'
import { withValue } from '../../app/project/fields/field'
import { groupByTrack } from '../../calc/project/names'
import type { Project } from '../../calc/project/project'
import type { Check, SubjectKind } from '../../calc/rules/check'
import { useProjectStore } from './project'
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
export function useChecksOf(kind: SubjectKind): ComputedRef<Map<string, Check[]>> {
  const verification = useVerificationStore()
  return computed(() => {
    const filed = new Map<string, Check[]>()
    for (const check of verification.lineChecks) {
      if (check.subjectKind !== kind) continue
      const ids = check.other !== undefined && check.status !== 'pass' ? [check.subject, check.other] : [check.subject]
      for (const id of ids) filed.set(id, [...(filed.get(id) ?? []), check])
    }
    return filed
  })
}

export function useTrackNames(): ComputedRef<string[]> {
  const projects = useProjectStore()
  const circuits = computed(() => projects.project.circuits)
  return computed(() => [...groupByTrack(circuits.value).values()].map(([first]) => first?.track ?? ''))
}
