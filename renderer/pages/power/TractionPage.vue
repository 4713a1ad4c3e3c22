<script setup lang="ts">
import { computed, shallowRef, watchEffect } from 'vue'
import { doubtWords } from '../../../app/checks/words'
import { TRACTION_FIELDS, TRAFFIC } from '../../../app/project/lists/power'
import type { Row } from '../../../app/project/lists/rows'
import { isIllustrative, withIllustrativeTraction } from '../../../app/studies/power/illustrative'
import { lineViews, overloadWords, type LineView } from '../../../app/studies/power/traction'
import { saysNothing } from '../../../calc/project/names'
import { LINE_V } from '../../../calc/project/power'
import { tractionStudy } from '../../../calc/power/traction/currents'
import type { Check } from '../../../calc/rules/check'
import { bondDuty, bondUnbalance } from '../../../calc/rules/track-circuits/bond-currents'
import { useSay } from '../../stores/language'
import { useChecksOfRows } from '../../stores/lists'
import { useProjectStore } from '../../stores/project'
import { useVerificationStore } from '../../stores/verification/index'
import { useWorkbenchStore } from '../../stores/workbench'
import AppButton from '../../ui/AppButton.vue'
import CheckList from '../../ui/CheckList.vue'
import ListEditor from '../../ui/ListEditor.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import ListingTable from '../design/ListingTable.vue'
import ProfileChart from './ProfileChart.vue'
import ProjectFields from './ProjectFields.vue'
import TwoColumns from './TwoColumns.vue'

const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const workbench = useWorkbenchStore()

const findings = computed(() =>
  verification.lineChecks.filter(
    ({ subjectKind, aspect }) =>
      subjectKind === 'traffic' || subjectKind === 'traction' || aspect?.startsWith('traction.'),
  ),
)
const illustrative = computed(() => isIllustrative(projects.project.traction))
const fields = computed(() => {
  const { source, confirmed } = projects.project.traction ?? {}
  const canConfirm = confirmed || !(illustrative.value || saysNothing(source))
  return TRACTION_FIELDS.filter(({ type }) => type !== 'flag' || canConfirm)
})
const doubts = computed(() => tractionStudy(verification.line)?.doubts ?? [])

const faultsOf = useChecksOfRows(() => TRAFFIC)

/** A row's own faults, or else the checks on the bonds of its line. */
function checksOfRow(row: Row): Check[] {
  const on = tractionStudy(verification.line)?.network.lines.find((each) => Object.is(each.row, row))
  const checks = on?.track.circuits.flatMap(({ circuit }) => verification.checksOf(circuit) ?? [])
  return checks?.filter(({ rule }) => rule === bondDuty.id || rule === bondUnbalance.id) ?? faultsOf(row)
}

/** Of the last verification that was finished. It is dimmed until the next one is, so that the page does not jump. */
const shown = shallowRef<{ lines: LineView[]; overload: string | null }>({ lines: [], overload: null })
watchEffect(() => {
  const results = verification.current?.circuits
  if (!results) return
  const { line } = verification
  shown.value = { lines: lineViews(say.value, line, results), overload: overloadWords(say.value, line, results) }
})
</script>

<template>
  <PageFrame :title="say.t('field.tractionA')" :intro="say.t('power.traction.about')">
    <TwoColumns :busy="!verification.current">
      <PageSection :title="say.t('field.traffic')" :intro="say.t('power.traffic.about', { kv: LINE_V / 1000 })">
        <ListEditor :list="TRAFFIC" :checks-of="checksOfRow" />
        <CheckList v-if="findings.length > 0" :checks="findings" with-subject />
      </PageSection>
      <PageSection :title="say.t('field.traction')" :intro="say.t('power.network.about')">
        <template #actions>
          <AppButton @click="workbench.showPage('project')">{{ say.t('power.network.open') }}</AppButton>
        </template>
        <div v-if="withIllustrativeTraction(say, projects.project) !== projects.project">
          <AppButton @click="projects.edit((project) => withIllustrativeTraction(say, project))">
            {{ say.t('power.illustrative.use') }}
          </AppButton>
        </div>
        <ProjectFields :fields />
        <p v-if="illustrative" class="callout provisional small">{{ say.t('power.illustrative.warning') }}</p>
        <p v-else-if="doubts.length > 0" class="callout provisional small">{{ doubtWords(say, doubts) }}</p>
      </PageSection>
      <p class="muted small">{{ say.t('power.traction.limits') }}</p>

      <template #beside>
        <p v-if="shown.overload" class="callout fail">
          <strong>{{ say.t('power.overload') }}</strong> {{ shown.overload }}
        </p>
        <PageSection v-for="({ profile, worst }, index) in shown.lines" :key="index" :title="profile.title">
          <ProfileChart :profile :panel-height="62" />
          <ListingTable :listing="worst" />
        </PageSection>
        <p v-if="shown.lines.length === 0" class="callout muted">{{ say.t('power.traction.empty') }}</p>
      </template>
    </TwoColumns>
  </PageFrame>
</template>
