<script setup lang="ts">
import { VERSION } from '../../../app/version'
import { useSay } from '../../stores/language'
import BinarioMark from '../../ui/BinarioMark.vue'

const say = useSay()
</script>

<template>
  <div class="row name">
    <BinarioMark />
    <strong>Binario</strong>
  </div>
  <p>{{ say.t('start.tagline') }}</p>
  <p>{{ say.t('help.version', { version: VERSION }) }}</p>
  <p>{{ say.t('help.offline') }}</p>
  <p>{{ say.t('scope.judgement') }}</p>
  <p class="muted">{{ say.t('help.licence') }}</p>
</template>

<style scoped>
.name {
  gap: 12px;
  font-size: 26px;
}
</style>
