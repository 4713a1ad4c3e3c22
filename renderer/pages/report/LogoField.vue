<script setup lang="ts">
import { ImagePlus, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { readLogo } from '../../../app/report/logo'
import { pickFile } from '../../frame/files/transfer'
import { useSay } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import AppButton from '../../ui/AppButton.vue'
import { logoFrom } from './logo'

const logo = defineModel<string | undefined>({ required: true })
const say = useSay()

/** A logo may also come from a file that was edited by hand. */
const fault = computed(() => {
  const read = logo.value === undefined ? undefined : readLogo(logo.value)
  return typeof read === 'string' ? read : undefined
})

async function choose(): Promise<void> {
  try {
    const file = await pickFile('image')
    if (file) logo.value = await logoFrom(file.bytes)
  } catch (error) {
    useNoticeStore().showError(error)
  }
}
</script>

<template>
  <div class="stack logo" role="group" :aria-label="say.t('field.logo')">
    <p v-if="fault" class="callout warn small" role="status">{{ say.t(`report.logo.${fault}`) }}</p>
    <img v-else-if="logo" :src="logo" :alt="say.t('field.logo')" />
    <p v-else class="empty muted small">{{ say.t('report.titleBlock.noLogo') }}</p>
    <div class="row">
      <AppButton :icon="ImagePlus" @click="choose">{{ say.t('report.titleBlock.chooseLogo') }}</AppButton>
      <AppButton
        v-if="logo"
        kind="quiet"
        :icon="Trash2"
        :label="say.t('report.titleBlock.removeLogo')"
        @click="logo = undefined"
      />
    </div>
  </div>
</template>

<style scoped>
.logo {
  gap: 8px;
}

img,
.empty {
  box-sizing: border-box;
  width: 100%;
  height: 108px;
  padding: 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

/* As on paper, in the dark theme too. */
img {
  background: white;
  object-fit: contain;
}

.empty {
  display: grid;
  place-content: center;
  border-style: dashed;
  text-align: center;
}
</style>
