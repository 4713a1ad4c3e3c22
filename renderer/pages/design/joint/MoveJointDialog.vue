<script setup lang="ts">
/** Moves a joint as one thing, and shows first what follows from it. */
import { computed, ref, useId, watch } from 'vue'
import { jointMoveListing, jointMoveNotes, jointName } from '../../../../app/studies/design/joint-move'
import { moveJoint, signalsAt, type JointAt } from '../../../../calc/design/move-joint'
import type { KmPoint } from '../../../../calc/project/distance'
import { useSay } from '../../../stores/language'
import { useProjectStore } from '../../../stores/project'
import { useVerificationStore } from '../../../stores/verification/index'
import AppButton from '../../../ui/AppButton.vue'
import FormField from '../../../ui/FormField.vue'
import ModalDialog from '../../../ui/ModalDialog.vue'
import { useAnyUnread } from '../../../ui/unread'
import ListingTable from '../ListingTable.vue'

const ENDS = ['from', 'to'] as const

const { joint: asked, to } = defineProps<{ joint: JointAt; to?: KmPoint }>()
const emit = defineEmits<{ close: [] }>()
const say = useSay()
const projects = useProjectStore()
const verification = useVerificationStore()
const unread = useAnyUnread()
const endId = useId()

const end = ref(asked.end)
const joint = computed(() => ({ circuit: asked.circuit, end: end.value }))
const present = computed(() => projects.project.circuits.find(({ id }) => id === asked.circuit)?.[end.value])
const place = ref(to ?? present.value)
watch(end, () => (place.value = present.value))
const withSignals = ref(false)
const signals = computed(() => signalsAt(verification.line, joint.value).map(({ id }) => id))

/** Undefined until another place is typed, and null for a place that the joint cannot reach. */
const moved = computed(() =>
  unread.value || place.value === undefined || place.value === present.value
    ? undefined
    : moveJoint(verification.line, joint.value, place.value, { signals: withSignals.value }),
)

function apply(): void {
  const project = moved.value
  if (!project) return
  projects.edit(() => project)
  emit('close')
}
</script>

<template>
  <ModalDialog :title="say.t('design.joint.title')" @close="emit('close')" @submit="apply">
    <div class="stack">
      <div class="ends">
        <div class="form-field">
          <label :for="endId">{{ say.t('design.joint.which') }}</label>
          <select :id="endId" v-model="end">
            <option v-for="each in ENDS" :key="each" :value="each">
              {{ jointName(say, verification.line, { circuit: asked.circuit, end: each }) }}
            </option>
          </select>
        </div>
        <FormField
          :key="end"
          :field="{ path: 'at', type: 'km' }"
          :model-value="place"
          :label="say.t('design.joint.to')"
          live
          autofocus
          @update:model-value="place = typeof $event === 'string' ? $event : undefined"
        />
      </div>
      <label v-if="signals.length > 0" class="row">
        <input v-model="withSignals" type="checkbox" />
        {{ say.t('design.joint.signals', { count: signals.length, ids: signals.join(', ') }) }}
      </label>
      <p v-if="moved === null" class="callout fail" role="alert">{{ say.t('design.joint.tooFar') }}</p>
      <template v-else-if="moved">
        <ListingTable :listing="jointMoveListing(say, verification.line, moved, joint)" />
        <p v-for="note in jointMoveNotes(say, verification.line, moved, joint)" :key="note" class="callout warn small">
          {{ note }}
        </p>
      </template>
    </div>
    <template #footer>
      <AppButton @click="emit('close')">{{ say.t('window.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" :disabled="!moved">{{ say.t('design.joint.apply') }}</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.ends {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
  align-items: start;
  gap: 12px;
}
</style>
