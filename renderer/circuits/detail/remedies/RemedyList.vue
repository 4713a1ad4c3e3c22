<script setup lang="ts">
/** All the advice on a circuit, for a view that lists its checks apart. */
import { checkWords } from '../../../../app/checks/words'
import type { Circuit } from '../../../../calc/project/circuit'
import type { Project } from '../../../../calc/project/project'
import { useSay } from '../../../stores/language'
import { useAdvice } from './advice'
import AdviceView from './AdviceView.vue'

const { project, circuit } = defineProps<{ project: Project; circuit: Circuit }>()
const emit = defineEmits<{ apply: [mended: Project] }>()
const say = useSay()
const advice = useAdvice(() => ({ project, circuit }))
</script>

<template>
  <section v-if="advice?.length" class="remedies" :aria-label="say.t('remedy.title')">
    <template v-for="(each, at) in advice" :key="at">
      <h3>
        {{ say.t('remedy.for', { checks: each.checks.map((check) => checkWords(say, check).title).join(', ') }) }}
      </h3>
      <AdviceView :advice="each" @apply="emit('apply', $event.project)" />
    </template>
  </section>
</template>

<style scoped>
.remedies {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
</style>
