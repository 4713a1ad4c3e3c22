<script setup lang="ts">
/** A button for a command, by its id. It shows nothing if no feature has that command. */
import { computed } from 'vue'
import { useCommandStore } from '../stores/commands'
import { useSay } from '../stores/language'
import AppButton from './AppButton.vue'
import { printShortcut } from './shortcuts'

const { command: id, kind = 'quiet' } = defineProps<{
  command: string
  kind?: 'normal' | 'primary' | 'quiet'
  /** Shows the command's name beside its icon. */
  worded?: boolean
}>()
const say = useSay()
const commands = useCommandStore()
const command = computed(() => commands.find(id))
const name = computed(() => (command.value ? say.value.t(command.value.label) : ''))
const tooltip = computed(() => {
  const shortcut = command.value?.shortcut
  return shortcut ? `${name.value} (${printShortcut(say.value, shortcut)})` : name.value
})
</script>

<template>
  <AppButton
    v-if="command"
    :kind
    :icon="command.icon"
    :title="tooltip"
    :aria-label="$slots.default ? undefined : name"
    :disabled="!commands.isEnabled(command)"
    @click="commands.run(id)"
  >
    <template v-if="worded || $slots.default || !command.icon" #default>
      <slot>{{ name }}</slot>
    </template>
  </AppButton>
</template>
