<script setup lang="ts">
/** A `Listing`. A long one shows its first rows, and the others on request. */
import { computed, ref } from 'vue'
import { markWord } from '../../../app/checks/words'
import { cellOf, type Listing } from '../../../app/studies/design/listing'
import { useSay } from '../../stores/language'
import AppButton from '../../ui/AppButton.vue'
import VerdictBadge from '../../ui/VerdictBadge.vue'

const ROWS_AT_A_TIME = 200

const { listing } = defineProps<{
  listing: Listing
  /** Columns of equal width, so that tables one under another line up. */
  even?: boolean
}>()
const say = useSay()
const shown = ref(ROWS_AT_A_TIME)
const rows = computed(() => listing.rows.slice(0, shown.value).map((row) => row.map(cellOf)))
const isNumeric = (column: number): boolean => listing.columns[column]?.numeric ?? false
</script>

<template>
  <div>
    <table :class="['data-table', { even }]" :aria-label="listing.title">
      <thead>
        <tr>
          <th v-for="({ heading, numeric }, column) in listing.columns" :key="column" scope="col" :class="{ numeric }">
            {{ heading }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in rows" :key="index">
          <component
            :is="column === 0 ? 'th' : 'td'"
            v-for="({ text, mark, provisional }, column) in row"
            :key="column"
            :scope="column === 0 ? 'row' : undefined"
            :class="{ number: isNumeric(column) }"
          >
            <VerdictBadge v-if="mark" :verdict="mark" plain>{{ text }}</VerdictBadge>
            <template v-else>{{ text }}</template>
            <VerdictBadge v-if="provisional" class="doubt" verdict="provisional" plain>
              <span class="visually-hidden">{{ markWord(say, 'provisional') }}</span>
            </VerdictBadge>
          </component>
        </tr>
      </tbody>
      <tfoot v-if="listing.total">
        <tr>
          <td v-for="(cell, column) in listing.total" :key="column" :class="{ number: isNumeric(column) }">
            {{ cellOf(cell).text }}
          </td>
        </tr>
      </tfoot>
    </table>
    <AppButton v-if="listing.rows.length > shown" class="more" @click="shown += ROWS_AT_A_TIME">
      {{ say.t('design.showMore', { count: listing.rows.length - shown }) }}
    </AppButton>
  </div>
</template>

<style scoped>
.even {
  table-layout: fixed;
}

tbody :is(th, td) {
  position: relative;
  overflow-wrap: anywhere;
}

.numeric {
  text-align: right;
}

tfoot {
  font-weight: 600;
}

.doubt {
  margin-left: 4px;
}

.more {
  margin-top: 8px;
}
</style>
