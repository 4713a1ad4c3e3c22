<script setup lang="ts">
/** A circuit's checks with their working, and under each failure what can be done about it. */
import { computed } from 'vue'
import { besideAdvice } from '../../../app/checks/remedies/words'
import { checkWords } from '../../../app/checks/words'
import { ensureRoom } from '../table/editing/circuit-rows'
import { fieldLabel } from '../../../app/project/fields/label'
import { explainSubject } from '../../../calc/explain'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import type { Advice, Remedy } from '../../../calc/remedies/remedy'
import { checkKey, wantsRemedy } from '../../../calc/remedies/standing'
import type { Check } from '../../../calc/rules/check'
import { checksByCircuit } from '../../../calc/verify'
import { useSay } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import { useVerificationStore } from '../../stores/verification/index'
import AppButton from '../../ui/AppButton.vue'
import CheckList from '../../ui/CheckList.vue'
import NotCheckedNote from './NotCheckedNote.vue'
import { useAdvice } from './remedies/advice'
import AdviceView from './remedies/AdviceView.vue'
import { openRemedies } from './remedies/open'
import { useStudy } from './studies/use-study'

const { project, circuit } = defineProps<{ project: Project; circuit: Circuit }>()
const emit = defineEmits<{ mended: [] }>()
const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const verification = useVerificationStore()
const notices = useNoticeStore()

/** A mistyped end can overlap thousands of circuits. The list of findings has them all. */
const MOST_SHARED = 20

const shared = computed(() => {
  const { id } = circuit
  const concerns = ({ subject, other }: Check): boolean => subject === id || other === id
  return checksByCircuit(verification.lineChecks.filter(concerns)).get(circuit.id) ?? []
})

/** Working for the whole line would be slow, so that of a shared check is written for its own circuits alone. */
function withWorking(checks: Check[]): Check[] {
  if (checks.length === 0) return checks
  const ids = new Set(checks.flatMap(({ subject, other }) => [subject, other]))
  const explained = explainSubject(
    { ...project, circuits: project.circuits.filter(({ id }) => ids.has(id)) },
    'circuit',
    circuit.id,
  )
  return checks.map(
    (check) => explained.find((each) => checkKey(each) === checkKey(check) && each.value === check.value) ?? check,
  )
}

const explained = useStudy('explain', () => ({ project, circuit }))
/** A branched circuit's checks show as soon as it has its verdict, and their working follows. */
const checks = computed(() =>
  explained.value
    ? [...explained.value.checks, ...withWorking(shared.value.slice(0, MOST_SHARED))]
    : (verification.checksOf(circuit)?.slice(0, 2 * MOST_SHARED) ?? []),
)
const troubled = computed(() => checks.value.some(wantsRemedy))
const advice = useAdvice(() => (troubled.value ? { project, circuit } : null))
const shown = computed(() => checks.value.map((check) => besideAdvice(check, advice.value ?? [])))

/** How many circuits have the same trouble. */
function countAlike({ rule }: Check): number {
  const alike = verification.unmet?.filter((each) => each.rule === rule && ['fail', 'warn'].includes(each.status))
  return new Set(alike?.map(({ subject }) => subject)).size
}

function adviceFor(check: Check): { advice: Advice; first: Check | null } | undefined {
  const key = checkKey(check)
  const found = advice.value?.find((each) => each.checks.some((one) => checkKey(one) === key))
  const first = found?.checks.find(({ status }) => status === 'fail') ?? found?.checks[0]
  return found && first && { advice: found, first: checkKey(first) === key ? null : first }
}

function apply(remedy: Remedy): void {
  try {
    ensureRoom(project, remedy.project.circuits.length - project.circuits.length)
  } catch (error) {
    return notices.showError(error)
  }
  notices.show({ tone: 'done', text: say.value.t('remedy.applied', { id: circuit.id }) })
  projects.edit(() => remedy.project)
  emit('mended')
}
</script>

<template>
  <div>
    <CheckList :checks="shown" doubts-shown>
      <template #more="{ check }">
        <div v-if="check.missing?.[0]">
          <AppButton @click="selection.reveal(circuit.id, check.missing[0])">
            {{ say.t('detail.enter', { field: fieldLabel(say, check.missing[0]) }) }}
          </AppButton>
        </div>
        <p v-else-if="!advice && check.status === 'fail'" class="muted small">{{ say.t('remedy.searching') }}</p>
        <template v-for="(found, at) in [adviceFor(check) ?? []].flat()" :key="at">
          <p v-if="found.first" class="muted small">
            {{ say.t('remedy.sameAs', { title: checkWords(say, found.first).title }) }}
          </p>
          <AdviceView v-else :advice="found.advice" @apply="apply">
            <button v-if="countAlike(check) > 1" type="button" class="link small" @click="openRemedies(check.rule)">
              {{ say.t('remedy.many.alike') }}
            </button>
          </AdviceView>
        </template>
        <div v-if="check.notes?.some(({ terms }) => terms?.field === 'branches')">
          <AppButton @click="selection.reveal(circuit.id, 'branches')">{{ say.t('detail.toPoints') }}</AppButton>
        </div>
      </template>
    </CheckList>
    <p v-if="checks.length === 0" class="more muted" role="status">{{ say.t('detail.solving') }}</p>
    <p v-if="shared.length > MOST_SHARED" class="more muted small">
      {{ say.t('detail.moreShared', { count: shared.length - MOST_SHARED }) }}
    </p>
    <NotCheckedNote :project :circuit />
  </div>
</template>

<style scoped>
.more {
  padding: 8px 12px;
}
</style>
