<script setup lang="ts">
/** The rules that apply to a circuit and lack a figure. They are listed only when asked for: that walks the whole line. */
import { computed, ref } from 'vue'
import { notCheckedWords } from '../../../app/checks/qualifications'
import { notChecked } from '../../../calc/not-checked'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { useSay } from '../../stores/language'

const { project, circuit } = defineProps<{ project: Project; circuit: Circuit }>()
const say = useSay()
const open = ref(false)
const entries = computed(() =>
  notCheckedWords(
    say.value,
    notChecked(project).filter(
      ({ subjectKind, subjects }) => subjectKind === 'circuit' && (subjects?.includes(circuit.id) ?? true),
    ),
  ),
)
</script>

<template>
  <details class="muted small" @toggle="open = ($event.target as HTMLDetailsElement).open">
    <summary>{{ say.t('detail.notChecked') }}</summary>
    <template v-if="open">
      <p v-for="{ title, text } in entries" :key="title + text">
        <strong>{{ title }}.</strong> {{ text }}
      </p>
      <p v-if="entries.length === 0">{{ say.t('detail.allChecked') }}</p>
    </template>
  </details>
</template>

<style scoped>
details {
  padding: 8px 12px;
}

summary {
  cursor: pointer;
}

p {
  margin-top: 4px;
}
</style>
