<script setup lang="ts">
import { FileText } from '@lucide/vue'
import { SINGLE_LINE_STATIONS } from '../../../app/project/lists/single-track'
import { measureWords } from '../../../app/checks/single-track/words'
import { withValue } from '../../../app/project/fields/field'
import type { SingleLineStation } from '../../../calc/project/single-track'
import { singleLineMeasures } from '../../../calc/single-track/single-line'
import { openReportDialog } from '../report'
import { useSay } from '../../stores/language'
import { useList } from '../../stores/lists'
import AppButton from '../../ui/AppButton.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import ListEditor from '../../ui/ListEditor.vue'

const say = useSay()
const stations = useList('singleLineWorking')

function measuresOf(station: SingleLineStation): ({ id: string } & ReturnType<typeof measureWords>)[] {
  return singleLineMeasures(station).map((measure) => ({ id: measure.id, ...measureWords(say.value, measure) }))
}

function toggle(station: SingleLineStation, id: string): void {
  const { ticked = [] } = station
  const next = ticked.includes(id) ? ticked.filter((each) => each !== id) : [...ticked, id]
  const changed = withValue(station, 'ticked', next.length > 0 ? next : undefined)
  stations.value = stations.value.map((each) => (each === station ? changed : each))
}
</script>

<template>
  <PageFrame :title="say.t('singleLine.title')" :intro="say.t('singleLine.about')">
    <template v-if="stations.length > 0" #actions>
      <AppButton :icon="FileText" @click="openReportDialog({ only: 'single-line-working' })">
        {{ say.t('singleLine.print') }}
      </AppButton>
    </template>
    <PageSection :title="say.t('field.singleLineWorking')">
      <ListEditor :list="SINGLE_LINE_STATIONS" />
    </PageSection>
    <PageSection
      v-for="station in stations"
      :key="station.id"
      :title="say.t('singleLine.measuresOf', { id: station.id })"
    >
      <table class="data-table">
        <tbody>
          <tr v-for="{ id, point, text, doubt } in measuresOf(station)" :key="id">
            <th scope="row">{{ point }}</th>
            <td>
              <label>
                <input type="checkbox" :checked="station.ticked?.includes(id)" @change="toggle(station, id)" />
                {{ text }}
              </label>
              <p v-if="doubt" class="callout incomplete small">{{ doubt }}</p>
            </td>
          </tr>
        </tbody>
      </table>
    </PageSection>
  </PageFrame>
</template>

<style scoped>
th {
  color: var(--text-muted);
  vertical-align: top;
  white-space: nowrap;
}

label {
  display: flex;
  align-items: start;
  gap: 8px;
}

input {
  flex: none;
  margin: 2px 0 0;
}
</style>
