<script setup lang="ts">
import { useSay } from '../../stores/language'
import PageSection from '../../ui/PageSection.vue'
import RecentFiles from './RecentFiles.vue'

const say = useSay()
</script>

<template>
  <PageSection :title="say.t('files.recent')"><RecentFiles /></PageSection>
</template>
