<script setup lang="ts">
/** The plan on the line diagram and in a table, or what stands in its way. */
import { computed } from 'vue'
import { doubtsAmong } from '../../../../app/studies/design/headroom'
import {
  obstacleWords,
  planListing,
  planSummary,
  replacedWords,
  thinMarginWords,
} from '../../../../app/studies/design/plan'
import type { Annotation } from '../../../../app/drawing/line/annotation'
import type { Planning } from '../../../../calc/design/plan/plan'
import { Axis } from '../../../../calc/design/plan/stretch'
import { extentOf, kmPointMm } from '../../../../calc/project/distance'
import { isOneTrack } from '../../../../calc/design/clearance'
import { survey } from '../../../../calc/survey'
import { JOINT_PAST_SIGNAL_M } from '../../../../calc/rules/block/occupation'
import { byUrgency } from '../../../../calc/rules/verdict'
import LineDiagram from '../../../circuits/diagram/LineDiagram.vue'
import { useSay } from '../../../stores/language'
import { useProjectStore } from '../../../stores/project'
import { useVerificationStore } from '../../../stores/verification/index'
import CheckList from '../../../ui/CheckList.vue'
import VerdictBadge from '../../../ui/VerdictBadge.vue'
import ListingTable from '../ListingTable.vue'
import type { PlanRequest } from './draft'

const { request, planning } = defineProps<{ request: PlanRequest; planning: Planning }>()
const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const line = computed(() => survey(request.project))
const plan = computed(() => planning.plan)

/** The stretch's own track, as it would be. */
const drawn = computed(() => {
  const { project, stretch } = request
  const onTrack = ({ track, from, at = from }: { track?: string; from?: string; at?: string }): boolean =>
    isOneTrack(line.value, stretch.circuit.track, track, kmPointMm(at ?? ''))
  const planned = new Map(plan.value?.verification.circuits.map((result) => [result.id, result]))
  // The window's results hold only for the window's own line data.
  const kept = new Map(project === projects.project ? project.circuits.map((circuit) => [circuit.id, circuit]) : [])
  const circuits = (plan.value?.project ?? project).circuits.filter((each) => onTrack(each) && extentOf(each))
  return {
    project: { ...project, circuits, signals: project.signals?.filter(onTrack), overlays: [] },
    results: circuits.map(({ id }) => {
      const circuit = kept.get(id)
      return planned.get(id) ?? (circuit && verification.resultOf(circuit))
    }),
  }
})

const annotations = computed((): Annotation[] => {
  const { joints = [], circuit } = request.stretch
  const { track } = circuit
  const spans = plan.value
    ? plan.value.circuits.map((each, index) => {
        const lengthM = plan.value?.verification.circuits[index]?.lengthM ?? 0
        return { ...each, label: say.value.quantity(lengthM, 'm'), tone: 'accent' as const }
      })
    : (planning.obstacles ?? []).map((each) => ({
        ...each,
        label: say.value.t('design.plan.impossible'),
        tone: 'fail' as const,
      }))
  return [
    ...spans.flatMap(({ label, tone, ...span }) => {
      const extent = extentOf(span)
      return extent ? { kind: 'span' as const, track, ...extent, label, tone } : []
    }),
    ...joints.map((at) => ({ kind: 'joint' as const, track, atMm: kmPointMm(at), label: say.value.km(at) })),
  ]
})

const signalCount = computed(() => {
  const { signals, lengthMm } = new Axis(line.value, request.stretch)
  return signals.filter(({ atMm }) => atMm > 0 && atMm < lengthMm).length
})
const findings = computed(() => plan.value?.verification.checks.filter(({ status }) => status !== 'pass') ?? [])
const thinMargins = computed(() => plan.value && thinMarginWords(say.value, plan.value))
const doubts = computed(() => doubtsAmong(say.value, plan.value?.verification.checks ?? []))
const MOST_FINDINGS = 20
</script>

<template>
  <LineDiagram
    class="diagram"
    v-bind="drawn"
    :annotations
    :focus="extentOf(request.stretch)"
    :label="say.t('design.plan.preview')"
  />
  <template v-if="plan">
    <p class="row" role="status">
      <strong class="spacer">{{ planSummary(say, plan) }}</strong>
      <span>{{ say.t('design.projectVerdict') }}</span>
      <VerdictBadge :verdict="plan.verification.verdict" />
    </p>
    <p v-if="signalCount > 0" class="muted small">
      {{ say.t('design.plan.signals', { count: signalCount, ...JOINT_PAST_SIGNAL_M }) }}
    </p>
    <p v-if="plan.replaced.length > 0" class="callout warn small">
      {{ replacedWords(say, plan) }}
    </p>
    <p v-if="thinMargins" class="callout warn small">{{ thinMargins }}</p>
    <p v-if="doubts" class="callout provisional small">{{ doubts }}</p>
    <ListingTable :listing="planListing(say, plan)" />
    <CheckList
      v-if="findings.length > 0"
      draft
      :checks="findings.toSorted(byUrgency).slice(0, MOST_FINDINGS)"
      with-subject
    />
    <p v-if="findings.length > MOST_FINDINGS" class="muted">
      {{ say.t('window.andMore', { count: findings.length - MOST_FINDINGS }) }}
    </p>
  </template>
  <div v-for="(obstacle, index) in planning.obstacles" :key="index">
    <p class="callout fail" role="alert">{{ obstacleWords(say, obstacle) }}</p>
    <CheckList draft :checks="obstacle.checks" with-subject />
  </div>
</template>

<style scoped>
.diagram {
  flex: none;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
