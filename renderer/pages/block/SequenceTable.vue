<script setup lang="ts">
/** The signals of the run on show, in the order of travel: what the user sets, then what follows. */
import { computed } from 'vue'
import { LAMPS } from '../../../app/checks/block/annotations'
import { sectionWords } from '../../../app/checks/block/words'
import { SETTINGS } from '../../../calc/block/sequence'
import { cssColour } from '../../circuits/diagram/inks'
import { useSay } from '../../stores/language'
import { useScenarioStore } from './scenario'

const say = useSay()
const trial = useScenarioStore()
const rows = computed(() => trial.states.map((state) => ({ ...state, words: sectionWords(say.value, state) })))

function choose(id: string, { target }: Event): void {
  trial.set(
    id,
    SETTINGS.find((setting) => setting === (target as HTMLSelectElement).value),
  )
}
</script>

<template>
  <table class="data-table" :aria-label="say.t('block.sequence')">
    <thead>
      <tr>
        <th scope="col">{{ say.t('block.signal') }}</th>
        <th scope="col" class="number">{{ say.t('field.at') }}</th>
        <th scope="col">{{ say.t('block.sequence.setting') }}</th>
        <th scope="col" class="tick">{{ say.t('block.sequence.slowDown') }}</th>
        <th scope="col" class="aspect">{{ say.t('block.aspect') }}</th>
        <th scope="col" class="code">{{ say.t('block.code') }}</th>
        <th scope="col" class="reason">{{ say.t('block.reason') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ signal: id, at, aspect, words } in rows" :key="id">
        <th scope="row">{{ id }}</th>
        <td class="number">{{ say.km(at) }}</td>
        <td>
          <select
            :aria-label="say.t('block.sequence.settingOf', { id })"
            :value="trial.settingOf(id) ?? ''"
            @change="choose(id, $event)"
          >
            <option value="">{{ say.t('block.setting.automatic') }}</option>
            <option v-for="setting in SETTINGS" :key="setting" :value="setting">
              {{ say.t(`block.setting.${setting}`) }}
            </option>
          </select>
        </td>
        <td class="tick">
          <input
            type="checkbox"
            :aria-label="say.t('block.sequence.slowDownPast', { id })"
            :checked="trial.scenario.slowDowns.includes(id)"
            @change="trial.slowDown(id, ($event.target as HTMLInputElement).checked)"
          />
        </td>
        <td class="aspect">
          <span
            v-for="lamp in LAMPS[aspect]"
            :key="lamp"
            class="lamp"
            :style="{ background: cssColour(`${lamp}Lamp`) }"
          />
          {{ words.aspect }}
        </td>
        <td class="code">{{ words.code }}</td>
        <td class="muted small">{{ words.reason }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
tbody :is(th, td) {
  --control-height: 24px;
  padding-block: 2px;
  vertical-align: middle;
}

tbody th,
td.code {
  font-weight: 600;
}

tbody th {
  overflow-wrap: anywhere;
}

.tick {
  text-align: center;
}

/* Fixed widths, so that no control moves when a change gives other words. */
.aspect {
  width: 150px;
  white-space: nowrap;
}

.code {
  width: 100px;
  white-space: nowrap;
}

.reason {
  width: 36%;
}

.lamp {
  display: inline-block;
  width: 11px;
  height: 11px;
  margin-right: 2px;
  border: 1px solid var(--text);
  border-radius: 50%;
  vertical-align: -1px;
}
</style>
