<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { drawProfile, type Profile } from '../../../app/studies/power/profile'
import { useElementSize } from '../../circuits/diagram/element-size'
import SceneView from '../../circuits/diagram/SceneView.vue'
import { useSay } from '../../stores/language'

defineProps<{ profile: Profile; panelHeight: number }>()
const say = useSay()
const size = useElementSize(useTemplateRef<HTMLElement>('frame'))
</script>

<template>
  <div ref="frame" class="frame">
    <SceneView
      v-if="size.width > 0"
      :scene="drawProfile(say, profile, size.width, panelHeight)"
      :label="`${profile.title}: ${profile.panels.map(({ title }) => title).join(', ')}`"
    />
  </div>
</template>

<style scoped>
.frame {
  overflow: hidden;
}
</style>
