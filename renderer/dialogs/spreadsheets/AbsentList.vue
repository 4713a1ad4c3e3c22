<script setup lang="ts">
/** The project's circuits that a revised list does not have. Each is kept unless it is ticked. */
import { computed } from 'vue'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import PageSection from '../../ui/PageSection.vue'

const MOST_SHOWN = 300

const { absent } = defineProps<{ absent: string[] }>()
const removed = defineModel<ReadonlySet<string>>({ required: true })
const say = useSay()
const all = computed(() => absent.every((id) => removed.value.has(id)))

function toggle(id: string): void {
  const next = new Set(removed.value)
  if (!next.delete(id)) next.add(id)
  removed.value = next
}
</script>

<template>
  <PageSection :title="say.t('update.absent')" :intro="say.t('update.absentHint')">
    <template v-if="absent.length > 1" #actions>
      <AppButton @click="removed = new Set(all ? [] : absent)">
        {{ say.t(all ? 'update.keepAll' : 'update.removeAll', { count: absent.length }) }}
      </AppButton>
    </template>
    <div class="ids">
      <label v-for="id in absent.slice(0, MOST_SHOWN)" :key="id" class="row">
        <input type="checkbox" :checked="removed.has(id)" @change="toggle(id)" />
        {{ say.t('update.remove', { id }) }}
      </label>
      <span v-if="absent.length > MOST_SHOWN" class="muted">
        {{ say.t('import.more', { count: absent.length - MOST_SHOWN }) }}
      </span>
    </div>
  </PageSection>
</template>

<style scoped>
.ids {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 20px;
  overflow-wrap: anywhere;
}

label {
  gap: 2px;
}
</style>
