<script setup lang="ts">
import { BadgeCheck, Copy, Pencil, Upload } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import { questionField } from '../../../app/checks/questions'
import { noteWords } from '../../../app/checks/words'
import { figureLabel, setLabel, type EquipmentField } from '../../../app/project/equipment/fields'
import { lackOf, statedFields } from '../../../app/project/equipment/origin'
import { assignSet, unassigned, withSet } from './sets'
import { onlyConfirmedSet } from '../../../app/project/equipment/sets'
import { withValue } from '../../../app/project/fields/field'
import { ILLUSTRATIVE_KEY, unsupportedAssumptions, type EquipmentSet } from '../../../calc/project/equipment'
import { equipmentFaults } from '../../../calc/project/faults'
import { isOpen } from '../../../calc/questions/question'
import { implausibleInSet } from '../../../calc/questions/ranges'
import { useSay } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useSelectionStore } from '../../stores/selection'
import { useWorkbenchStore } from '../../stores/workbench'
import AppButton from '../../ui/AppButton.vue'
import BinButton from '../../ui/BinButton.vue'
import FormField from '../../ui/FormField.vue'
import PageSection from '../../ui/PageSection.vue'
import { useAnyUnread } from '../../ui/unread'
import { askConfirm, askDelete, askNewSet, askRename, exportSet } from './actions'
import FigureTable from './FigureTable.vue'
import NarrowingNote from './NarrowingNote.vue'

const { name, set, usedBy } = defineProps<{ name: string; set: EquipmentSet; usedBy: number }>()
const emit = defineEmits<{ show: [name: Promise<string | undefined>] }>()
const say = useSay()
const projects = useProjectStore()
const selection = useSelectionStore()
const workbench = useWorkbenchStore()
const anyUnread = useAnyUnread()

const builtIn = computed(() => name === ILLUSTRATIVE_KEY)
const faults = computed(() => equipmentFaults(set).map((fault) => noteWords(say.value, fault)))
const questions = computed(() => implausibleInSet(name, set))
const doubted = computed(() => questions.value.filter(isOpen).map(({ field }) => questionField(say.value, field)))
const lacking = computed(() => statedFields(set).filter((field) => lackOf(set, field)))
const unsupported = computed(() => unsupportedAssumptions(set).map((path) => questionField(say.value, path)))
const table = useTemplateRef('table')
const total = computed(() => projects.project.circuits.length)
const unnamed = computed(() => unassigned(projects.project))

function change(changed: EquipmentSet): void {
  const wasConfirmed = set.confirmed && changed.confirmed
  projects.edit((project) => withSet(project, name, changed))
  if (wasConfirmed && !projects.project.equipment?.[name]?.confirmed) {
    useNoticeStore().show({ tone: 'info', text: say.value.t('equipment.markCleared', { name }) })
  }
}

function goTo({ path }: EquipmentField): void {
  const input = (table.value?.$el as HTMLElement).querySelector<HTMLInputElement>(`[data-figure="${path}"] input`)
  input?.scrollIntoView({ block: 'center' })
  input?.select()
}

function assign(ids?: ReadonlySet<string>): void {
  projects.edit((project) => assignSet(project, name, ids))
}
</script>

<template>
  <PageSection :title="setLabel(say, name)">
    <template #actions>
      <AppButton v-if="!builtIn" kind="quiet" :icon="Pencil" @click="emit('show', askRename(name))">{{
        say.t('equipment.rename')
      }}</AppButton>
      <AppButton v-if="!builtIn" kind="quiet" :icon="Copy" @click="emit('show', askNewSet(set, name))">{{
        say.t('equipment.duplicate')
      }}</AppButton>
      <AppButton kind="quiet" :icon="Upload" :disabled="anyUnread" @click="exportSet(name, set)">{{
        say.t('equipment.export')
      }}</AppButton>
      <BinButton v-if="!builtIn" @click="askDelete(name)">{{ say.t('window.delete') }}</BinButton>
    </template>

    <div v-if="set.confirmed" class="callout pass row">
      <p class="spacer">
        <strong>{{ say.t('equipment.confirmed') }}.</strong> {{ say.t('equipment.confirmedText') }}
        <template v-if="onlyConfirmedSet(projects.project) === name">{{ say.t('equipment.takenByNew') }}</template>
      </p>
      <AppButton @click="change({ ...set, confirmed: false })">{{ say.t('equipment.withdraw') }}</AppButton>
    </div>
    <div v-else-if="builtIn" class="callout provisional row">
      <p class="spacer">
        <strong>{{ say.t('equipment.notReal') }}.</strong> {{ say.t('equipment.illustrativeText') }}
      </p>
      <AppButton @click="emit('show', askNewSet({ ...set, source: undefined }))">{{
        say.t('equipment.enterOwn')
      }}</AppButton>
    </div>
    <div v-else class="callout provisional row">
      <div class="spacer">
        <p>
          <strong>{{ say.t('equipment.unconfirmed') }}.</strong>
          {{ say.t(lacking.length > 0 ? 'equipment.lacking' : 'equipment.unconfirmedText', { count: lacking.length }) }}
        </p>
        <p v-if="lacking.length > 0" class="lacking small">
          <button v-for="field in lacking" :key="field.path" type="button" @click="goTo(field)">
            {{ figureLabel(say, field) }}
          </button>
        </p>
      </div>
      <AppButton
        :icon="BadgeCheck"
        :disabled="anyUnread || faults.length + lacking.length > 0"
        @click="askConfirm(name, set)"
        >{{ say.t('equipment.confirm') }}</AppButton
      >
    </div>
    <p v-if="set.confirmed && unsupported.length > 0" class="callout provisional">
      {{ say.t('equipment.unsupported', { figures: unsupported.join(', ') }) }}
    </p>
    <NarrowingNote v-if="set.tolerancePercent" :name />
    <p v-if="doubted.length > 0" class="callout warn">
      {{ say.t('equipment.doubted', { count: doubted.length, figures: doubted.join(', ') }) }}
    </p>
    <p v-for="fault in faults" :key="fault" class="callout fail" role="alert">
      {{ fault }} {{ say.t('equipment.notVerified') }}
    </p>

    <template v-if="!builtIn">
      <div class="row">
        <p class="spacer">{{ say.t('equipment.usedBy', { count: usedBy, total }) }}</p>
        <AppButton :disabled="selection.circuits.length === 0 || usedBy === total" @click="assign(selection.ids)">
          {{ say.t('equipment.assignSelected', { count: selection.circuits.length }) }}
        </AppButton>
        <AppButton v-if="unnamed.size > 0 && unnamed.size + usedBy < total" @click="assign(unnamed)">
          {{ say.t('equipment.assignUnnamed', { count: unnamed.size }) }}
        </AppButton>
        <AppButton :disabled="usedBy === total" @click="assign()">{{ say.t('equipment.assignAll') }}</AppButton>
      </div>
      <FormField
        :field="{ path: 'source', type: 'text' }"
        :model-value="set.source"
        :placeholder="say.t('equipment.sourceHint')"
        @update:model-value="change(withValue(set, 'source', $event))"
      />
      <div class="row">
        <p class="muted small spacer">{{ say.t('equipment.howToType') }}</p>
        <component
          :is="workbench.slots.equipmentActions"
          v-if="workbench.slots.equipmentActions"
          :name
          :set
          @change="change"
        />
      </div>
    </template>
    <FigureTable ref="table" :set :questions :locked="builtIn" @change="change" />
  </PageSection>
</template>

<style scoped>
.lacking {
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
  margin-top: 4px;
}

.lacking button {
  padding: 3px 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-decoration: underline;
  cursor: pointer;
}
</style>
