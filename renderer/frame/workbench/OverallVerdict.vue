<script setup lang="ts">
import { computed } from 'vue'
import { useSay } from '../../stores/language'
import { useVerificationStore } from '../../stores/verification/index'
import { useWorkbenchStore } from '../../stores/workbench'
import AppButton from '../../ui/AppButton.vue'
import VerdictBadge from '../../ui/VerdictBadge.vue'

const COUNTED = ['fail', 'incomplete', 'warn', 'provisional'] as const

const say = useSay()
const verification = useVerificationStore()
const workbench = useWorkbenchStore()
const counted = computed(() => COUNTED.filter((status) => verification.current?.counts[status]))
const checkCount = computed(() => {
  const { pass = 0, warn = 0, fail = 0, incomplete = 0 } = verification.current?.counts ?? {}
  return pass + warn + fail + incomplete
})
</script>

<template>
  <div class="row" role="group" :aria-label="say.t('window.overall')">
    <button
      v-if="verification.current"
      type="button"
      class="overall"
      :title="say.t('window.showFindings')"
      @click="workbench.showPage('findings')"
    >
      <span v-if="counted.length < 3" class="muted small">{{ say.t('count.checks', { count: checkCount }) }}</span>
      <VerdictBadge v-for="status in counted" :key="status" :verdict="status" plain class="count small">
        {{ say.t(`count.${status}`, { count: verification.current.counts[status] }) }}
      </VerdictBadge>
      <VerdictBadge class="verdict" :verdict="verification.current.verdict" />
    </button>
    <template v-else-if="verification.state === 'running'">
      <span class="muted small figures">{{ say.t('window.solving', verification.progress) }}</span>
      <progress
        :value="verification.progress.done"
        :max="verification.progress.total"
        :aria-label="say.t('window.progress')"
      />
      <AppButton @click="verification.cancel()">{{ say.t('window.stop') }}</AppButton>
    </template>
    <template v-else>
      <VerdictBadge verdict="pending">{{ say.t('window.stopped') }}</VerdictBadge>
      <AppButton @click="verification.resume()">{{ say.t('window.resume') }}</AppButton>
    </template>
  </div>
  <span class="visually-hidden" aria-live="polite">
    {{
      verification.current && say.t('window.overallIs', { verdict: say.t(`status.${verification.current.verdict}`) })
    }}
  </span>
</template>

<style scoped>
.overall {
  display: flex;
  align-items: center;
  gap: 12px;
  height: 30px;
  padding: 0 1px 0 10px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  white-space: nowrap;
  cursor: pointer;
}

.overall:hover {
  background: var(--surface-hover);
}

.overall .count {
  font-weight: 500;
}

.overall .verdict {
  height: var(--control-height);
  padding: 0 12px 0 9px;
  border: 1px solid var(--ink);
  font-size: 14px;
}

.figures {
  font-variant-numeric: tabular-nums;
}
</style>
