<script setup lang="ts">
import { Eraser } from '@lucide/vue'
import { computed } from 'vue'
import { omissionWords, runWords } from '../../../app/checks/block/words'
import { fieldHeading, type Field } from '../../../app/project/fields/field'
import { RANGES } from '../../../app/project/fields/ranges'
import { blockFindings, type Train } from '../../../calc/block'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import AppButton from '../../ui/AppButton.vue'
import RecordList from '../../ui/RecordList.vue'
import ApproachList from './ApproachList.vue'
import { runKey, useScenarioStore } from './scenario'
import SequenceTable from './SequenceTable.vue'
import WithSide from './WithSide.vue'

const TRAIN_FIELDS: readonly Field[] = [
  { path: 'at', type: 'km', required: true },
  { path: 'lengthM', type: 'number', unit: 'm', ...RANGES.lengthM },
]

const say = useSay()
const projects = useProjectStore()
const trial = useScenarioStore()
const findings = computed(() => blockFindings(projects.project))
const omissions = computed(() => (findings.value ? omissionWords(say.value, findings.value) : []))

const trainHeading = (field: Field): string =>
  field.path === 'at' ? say.value.t('block.trains.head') : fieldHeading(say.value, field)
</script>

<template>
  <WithSide v-if="trial.run" :side-label="say.t('block.trainsAndApproaches')">
    <div class="row">
      <select
        :aria-label="say.t('block.sequence.run')"
        :value="runKey(trial.run)"
        @change="trial.chosenKey = ($event.target as HTMLSelectElement).value"
      >
        <option v-for="run in trial.runs" :key="runKey(run)" :value="runKey(run)">
          {{ runWords(say, run.trackName, run.direction) }}
        </option>
      </select>
      <p class="spacer muted small">{{ say.t('block.sequence.hint') }}</p>
      <AppButton :icon="Eraser" @click="trial.clear">{{ say.t('block.sequence.reset') }}</AppButton>
    </div>
    <p v-for="omission in omissions" :key="omission" class="callout warn small">{{ omission }}</p>
    <SequenceTable />
    <p class="muted small">{{ say.t('block.sequence.derived') }} {{ say.t('block.sequence.notSaved') }}</p>
    <template #side>
      <h3>{{ say.t('block.trains') }}</h3>
      <div class="stack">
        <RecordList
          :key="runKey(trial.run)"
          :model-value="trial.scenario.trains"
          :fields="TRAIN_FIELDS"
          :label="say.t('block.trains')"
          :add-label="say.t('block.trains.add')"
          :name="runKey(trial.run)"
          :rules="{ heading: trainHeading }"
          @update:model-value="(trains: Train[]) => trial.change({ trains })"
        />
      </div>
      <h3>{{ say.t('block.approaches') }}</h3>
      <ApproachList :approaches="findings?.approaches ?? []" />
    </template>
  </WithSide>
  <div v-else class="empty stack">
    <p class="muted">{{ say.t('block.sequence.empty') }}</p>
    <p v-for="omission in omissions" :key="omission" class="callout warn small">{{ omission }}</p>
  </div>
</template>

<style scoped>
select {
  max-width: 40%;
}

.empty {
  padding: 12px;
}
</style>
