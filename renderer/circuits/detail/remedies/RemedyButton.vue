<script setup lang="ts">
/** Opens the remedies of a signal or a cabinet, if one of these checks has any. */
import { computed } from 'vue'
import { hasRemedies } from '../../../../calc/remedies/advise'
import { wantsRemedy } from '../../../../calc/remedies/standing'
import type { Check } from '../../../../calc/rules/check'
import { useSay } from '../../../stores/language'
import AppButton from '../../../ui/AppButton.vue'
import { openRemedies } from './open'

const { checks } = defineProps<{ checks: readonly Check[] }>()
const say = useSay()
const ailing = computed(() => checks.find((check) => wantsRemedy(check) && hasRemedies(check)))
</script>

<template>
  <AppButton v-if="ailing" class="remedy" @click="openRemedies(ailing.rule, ailing)">{{
    say.t('remedy.find')
  }}</AppButton>
</template>

<style scoped>
.remedy {
  margin: 8px 12px;
}
</style>
