<script setup lang="ts">
/** The project's circuits and other items that a revised list does not have. Each is kept unless it is ticked. */
import { computed } from 'vue'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import PageSection from '../../ui/PageSection.vue'

const MOST_SHOWN = 300

const { absent } = defineProps<{ absent: { key: string; name: string }[] }>()
const removed = defineModel<ReadonlySet<string>>({ required: true })
const say = useSay()
const all = computed(() => absent.every(({ key }) => removed.value.has(key)))

function toggle(id: string): void {
  const next = new Set(removed.value)
  if (!next.delete(id)) next.add(id)
  removed.value = next
}
</script>

<template>
  <PageSection :title="say.t('update.absent')" :intro="say.t('update.absentHint')">
    <template v-if="absent.length > 1" #actions>
      <AppButton @click="removed = new Set(all ? [] : absent.map(({ key }) => key))">
        {{ say.t(all ? 'update.keepAll' : 'update.removeAll', { count: absent.length }) }}
      </AppButton>
    </template>
    <div class="ids">
      <label v-for="{ key, name } in absent.slice(0, MOST_SHOWN)" :key class="row">
        <input type="checkbox" :checked="removed.has(key)" @change="toggle(key)" />
        {{ say.t('update.remove', { id: name }) }}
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
