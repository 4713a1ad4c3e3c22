<script setup lang="ts">
/** The little that a list does not say of its line, and the offer of the office's defaults. */
import { computed } from 'vue'
import { withValue, type Field } from '../../../app/project/fields/field'
import { PROJECT } from '../../../app/project/fields/project-fields'
import type { Book } from '../../../app/spreadsheet/read'
import type { KmPoint } from '../../../calc/project/distance'
import KmListField from '../../pages/design/planner/KmListField.vue'
import { defaultsWords, type OfficeDefaults } from '../office/defaults'
import { useSay } from '../../stores/language'
import FormField from '../../ui/FormField.vue'
import type { LineData } from './draft'

const TITLE: Field = { path: 'title', type: 'text' }
const CATENARY = { path: 'catenaryMm2', ...PROJECT.members.catenaryMm2 } as Field

const { office, book } = defineProps<{ office: OfficeDefaults; book: Book }>()
const line = defineModel<LineData>({ required: true })
const usesOffice = defineModel<boolean>('usesOffice', { required: true })
const say = useSay()

const lacksCatenary = computed(() => book.circuits.some(({ catenaryMm2 }) => catenaryMm2 === undefined))
const contents = computed(() => defaultsWords(say.value, office))
const substations = computed({
  get: () => line.value.substations?.map(({ at }) => at) ?? [],
  set: (points: KmPoint[]) => set('substations', points.length > 0 ? points.map((at) => ({ at })) : undefined),
})

function set(path: keyof LineData, value: unknown): void {
  line.value = withValue(line.value, path, value)
}
</script>

<template>
  <div class="new" role="group" :aria-label="say.t('import.mode.new')">
    <FormField
      :field="TITLE"
      :label="say.t('import.projectTitle')"
      :model-value="line.title"
      :placeholder="say.t('project.titleExample')"
      live
      autofocus
      @update:model-value="set('title', $event)"
    />
    <FormField
      v-if="lacksCatenary"
      :field="CATENARY"
      :model-value="line.catenaryMm2"
      live
      @update:model-value="set('catenaryMm2', $event)"
    />
    <KmListField
      v-if="!book.lists.substations"
      v-model="substations"
      class="points"
      :label="say.t('field.substations')"
    />
    <label v-if="contents !== ''" class="office">
      <input v-model="usesOffice" type="checkbox" />
      <span>
        {{ say.t('office.use') }}
        <span class="muted small">{{ contents }}</span>
      </span>
    </label>
  </div>
</template>

<style scoped>
.new {
  display: flex;
  flex: none;
  align-items: start;
  gap: 8px 16px;
  padding: 8px 12px 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-muted);
}

.new > * {
  flex: 0 1 230px;
}

.new > :first-child {
  flex-basis: 300px;
}

.new .office {
  display: flex;
  flex: 1;
  align-items: start;
  gap: 4px;
  font-weight: 500;
}

.office .small {
  display: block;
  font-weight: 400;
  overflow-wrap: anywhere;
}
</style>
