<script setup lang="ts">
/** How much wetter, and how much longer, the selected circuit could be. The pane says why it is provisional. */
import { NOTHING } from '../../../app/checks/figures'
import { computed } from 'vue'
import { ballastWords, lengthWords, tractionWords } from '../../../app/studies/design/headroom'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { useStudy } from '../../circuits/detail/studies/use-study'
import { useSay } from '../../stores/language'
import VerdictBadge from '../../ui/VerdictBadge.vue'

const { project, circuit } = defineProps<{ project: Project; circuit: Circuit }>()
const say = useSay()
const headroom = useStudy('headroom', () => ({ project, circuit }))
const figures = computed(() => {
  const { ballast, length, lengthM, traction, provisional } = headroom.value ?? {}
  if (!ballast || !length || lengthM == null) return []
  return [
    { name: 'ballast', unit: 'S/km', provisional, ...ballastWords(say.value, ballast) },
    { name: 'length', unit: 'm', provisional, ...lengthWords(say.value, length, lengthM) },
    ...(traction
      ? [
          {
            name: 'traction' as const,
            unit: '%',
            provisional: traction.provisional,
            ...tractionWords(say.value, traction),
          },
        ]
      : []),
  ] as const
})
</script>

<template>
  <div class="headroom stack">
    <p v-if="!headroom" class="muted" role="status">{{ say.t('design.working') }}</p>
    <p v-else-if="figures.length === 0" class="callout incomplete">{{ say.t('design.headroom.unsolved') }}</p>
    <section
      v-for="{ name, unit, figure, boundBy, short, meaning, provisional } in figures"
      :key="name"
      :aria-label="say.t(`design.headroom.${name}`)"
    >
      <h3>{{ say.t(`design.headroom.${name}`) }}</h3>
      <p class="row">
        <strong class="figure">{{ figure === NOTHING ? figure : `${figure} ${unit}` }}</strong>
        <VerdictBadge v-if="short" verdict="fail" />
        <VerdictBadge v-if="headroom?.inQuestion" verdict="incomplete" plain>{{
          say.t('design.headroom.inQuestion')
        }}</VerdictBadge>
        <VerdictBadge v-if="provisional" verdict="provisional" plain />
      </p>
      <p>{{ meaning }}</p>
      <p v-if="boundBy !== NOTHING">
        {{ say.t('design.headroom.boundBy') }}: <strong>{{ boundBy }}</strong>
      </p>
      <p class="muted small">{{ say.t(`design.headroom.${name}.how`) }}</p>
    </section>
  </div>
</template>

<style scoped>
.headroom {
  padding: 12px;
}

section {
  display: grid;
  gap: 4px;
}

section + section {
  padding-top: 12px;
  border-top: 1px solid var(--border);
}

.figure {
  font-size: var(--text-title);
  font-variant-numeric: tabular-nums;
}
</style>
