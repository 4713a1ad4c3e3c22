<script setup lang="ts">
import { computed, ref, type Component } from 'vue'
import { useSay } from '../../stores/language'
import ModalDialog from '../../ui/ModalDialog.vue'
import TabStrip from '../../ui/TabStrip.vue'
import AboutTopic from './AboutTopic.vue'
import GlossaryTopic from './GlossaryTopic.vue'
import GuideTopic from './GuideTopic.vue'
import LimitsTopic from './LimitsTopic.vue'
import RulesTopic from './RulesTopic.vue'
import ShortcutsTopic from './ShortcutsTopic.vue'
import { TOPICS, type Topic } from './topics'

const CONTENTS: Record<Topic, Component> = {
  guide: GuideTopic,
  rules: RulesTopic,
  limits: LimitsTopic,
  glossary: GlossaryTopic,
  shortcuts: ShortcutsTopic,
  about: AboutTopic,
}

const { topic } = defineProps<{ topic: Topic }>()
const emit = defineEmits<{ close: [] }>()
const say = useSay()
const shown = ref(topic)
const tabs = computed(() => TOPICS.map((id) => ({ id, label: say.value.t(`help.${id}`) })))
</script>

<template>
  <ModalDialog :title="say.t('help.title')" size="large" flush @close="emit('close')">
    <TabStrip v-model="shown" class="help" :tabs :label="say.t('help.topics')">
      <div class="topic stack"><component :is="CONTENTS[shown]" /></div>
    </TabStrip>
  </ModalDialog>
</template>

<style scoped>
.help {
  height: min(100vh - 100px, 780px);
}

.topic {
  padding: 16px 20px 24px;
}

.topic :deep(h3) {
  font-size: 14px;
}

.topic :deep(:is(ol, ul)) {
  display: grid;
  gap: 6px;
  margin: 0;
  padding-left: 20px;
}

.topic :deep(tbody th) {
  width: 220px;
  font-weight: 600;
}
</style>
