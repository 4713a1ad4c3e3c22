<script setup lang="ts">
/** Take the implied figure, or give a reason. */
import { inject } from 'vue'
import type { Question } from '../../../calc/questions/question'
import AppButton from '../../ui/AppButton.vue'
import { OWN_EDIT, settlements, type Settlement } from './actions'

defineProps<{ questions: readonly Question[] }>()
const emit = defineEmits<{ settled: [] }>()
const edit = inject(OWN_EDIT, undefined)

async function run(settlement: Settlement): Promise<void> {
  if (await settlement.run()) emit('settled')
}
</script>

<template>
  <div class="row settle">
    <AppButton v-for="each in settlements(questions, edit)" :key="each.label" @click="run(each)">{{
      each.label
    }}</AppButton>
  </div>
</template>

<style scoped>
.settle {
  flex-wrap: wrap;
}
</style>
