<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { markOf, tallyWords, type Mark } from '../../../app/checks/words'
import type { Check } from '../../../calc/rules/check'
import { isAtDesignStage } from '../../../calc/project/visits-made'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { useVerificationStore } from '../../stores/verification/index'
import AppButton from '../../ui/AppButton.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import VerdictBadge from '../../ui/VerdictBadge.vue'
import FindingRow from './FindingRow.vue'
import NotChecked from './NotChecked.vue'

const BY_URGENCY: readonly Mark[] = ['fail', 'incomplete', 'warn', 'provisional', 'pass']
const ROWS_AT_A_TIME = 200

const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()

const groups = computed(() => {
  const byMark = new Map(BY_URGENCY.map((mark): [Mark, Check[]] => [mark, []]))
  for (const check of verification.current?.checks ?? []) byMark.get(markOf(check))?.push(check)
  return [...byMark].map(([mark, checks]) => ({ mark, checks })).filter(({ checks }) => checks.length > 0)
})

/** Plain passes are left out until they are asked for, unless there is nothing else. */
const toggled = ref<Partial<Record<Mark, boolean>>>({})
const isShown = (mark: Mark): boolean => toggled.value[mark] ?? (mark !== 'pass' || groups.value.length === 1)
const listed = computed(() => groups.value.flatMap(({ mark, checks }) => (isShown(mark) ? checks : [])))

const rowCount = ref(ROWS_AT_A_TIME)
watch(listed, () => (rowCount.value = ROWS_AT_A_TIME))
</script>

<template>
  <PageFrame :title="say.t('findings.page')" :intro="say.t('findings.intro')">
    <p v-if="!verification.current" class="callout incomplete">{{ say.t('findings.waiting') }}</p>
    <p v-else-if="groups.length === 0" class="callout incomplete">{{ say.t('findings.nothingToCheck') }}</p>
    <PageSection
      v-else
      :title="say.t(`verdict.${verification.current.verdict}`)"
      :intro="tallyWords(say, verification.current.counts)"
    >
      <template #actions>
        <div class="row" role="group" :aria-label="say.t('findings.filter')">
          <label v-for="{ mark, checks } in groups" :key="mark" class="filter">
            <input type="checkbox" :checked="isShown(mark)" @change="toggled[mark] = !isShown(mark)" />
            <VerdictBadge :verdict="mark" plain />
            <span class="muted">{{ say.number(checks.length) }}</span>
          </label>
        </div>
      </template>
      <table v-if="listed.length > 0" class="data-table" :aria-label="say.t('findings.page')">
        <thead>
          <tr>
            <th scope="col" class="mark">{{ say.t('field.verdict') }}</th>
            <th scope="col" class="subject">{{ say.t('findings.subject') }}</th>
            <th scope="col">{{ say.t('findings.check') }}</th>
            <th scope="col" class="number">{{ say.t('findings.value') }}</th>
            <th scope="col" class="number">{{ say.t('findings.limit') }}</th>
            <th scope="col" class="clause">{{ say.t('window.clause') }}</th>
          </tr>
        </thead>
        <tbody>
          <FindingRow v-for="(check, index) in listed.slice(0, rowCount)" :key="index" :check />
        </tbody>
      </table>
      <div v-if="listed.length > rowCount" class="row">
        <span class="muted">{{ say.t('findings.shownOf', { shown: rowCount, total: listed.length }) }}</span>
        <AppButton @click="rowCount += ROWS_AT_A_TIME">{{ say.t('findings.more') }}</AppButton>
      </div>
      <p v-if="isAtDesignStage(projects.project)" class="muted small">{{ say.t('visits.designStage') }}</p>
    </PageSection>
    <NotChecked :list="verification.current?.notChecked ?? []" />
  </PageFrame>
</template>

<style scoped>
.filter {
  display: flex;
  align-items: center;
  gap: 5px;
  height: var(--control-height);
  padding: 0 8px 0 3px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  cursor: pointer;
}

.mark {
  width: 130px;
}

.subject,
.clause {
  width: 160px;
}
</style>
