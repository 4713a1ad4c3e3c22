<script setup lang="ts">
/** What applies to the project and was not checked for want of a figure. */
import { computed } from 'vue'
import { notCheckedWords } from '../../../app/checks/qualifications'
import type { NotChecked } from '../../../calc/not-checked'
import { useSay } from '../../stores/language'
import PageSection from '../../ui/PageSection.vue'

const { list } = defineProps<{ list: readonly NotChecked[] }>()
const say = useSay()
const rows = computed(() => notCheckedWords(say.value, list))
</script>

<template>
  <PageSection v-if="rows.length > 0" :title="say.t('notChecked.title')">
    <table class="data-table" :aria-label="say.t('notChecked.title')">
      <thead>
        <tr>
          <th scope="col">{{ say.t('findings.check') }}</th>
          <th scope="col">{{ say.t('findings.subject') }}</th>
          <th scope="col">{{ say.t('window.clause') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ title, text, subjects, clause }, index) in rows" :key="index">
          <td>
            <strong>{{ title }}</strong>
            <p>{{ text }}</p>
          </td>
          <td>{{ subjects }}</td>
          <td class="muted small">{{ clause }}</td>
        </tr>
      </tbody>
    </table>
  </PageSection>
</template>
