<script setup lang="ts">
import { computed } from 'vue'
import { checkWords, hasFigures, subjectWords } from '../../../app/checks/words'
import type { Check } from '../../../calc/rules/check'
import SettleButtons from '../../dialogs/questions/SettleButtons.vue'
import { useSay } from '../../stores/language'
import { useWorkbenchStore } from '../../stores/workbench'
import VerdictBadge from '../../ui/VerdictBadge.vue'

const { check } = defineProps<{ check: Check }>()
const say = useSay()
const workbench = useWorkbenchStore()
const words = computed(() => checkWords(say.value, check))
</script>

<template>
  <tr>
    <td>
      <VerdictBadge :verdict="words.mark" plain />
    </td>
    <th scope="row">
      <button type="button" class="link" @click="workbench.showSubject(check)">{{ subjectWords(say, check) }}</button>
    </th>
    <td>
      <strong>{{ words.title }}</strong>
      <p v-if="words.why">{{ words.why }}</p>
      <p v-for="note in words.notes" :key="note" class="muted small">{{ note }}</p>
      <p v-if="words.doubts" class="doubts small">{{ words.doubts }}</p>
      <SettleButtons v-if="check.questions" :questions="check.questions" />
    </td>
    <td class="number">{{ hasFigures(check) ? words.value : '' }}</td>
    <td class="number">{{ hasFigures(check) ? words.requirement : '' }}</td>
    <td class="muted small">{{ check.clause }}</td>
  </tr>
</template>

<style scoped>
th,
td {
  padding-block: 6px;
  overflow-wrap: anywhere;
}

.link::first-letter {
  text-transform: uppercase;
}

.doubts {
  color: var(--provisional);
}
</style>
