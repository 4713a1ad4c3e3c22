<script setup lang="ts">
/** The boxes of the title block that an office fills in the same way for every job. */
import { withValue, type Field, type FieldValue } from '../../../app/project/fields/field'
import { CODE_BOXES, SIGN_OFFS, type TitleBlock } from '../../../calc/project/title-block'
import LogoField from '../../pages/report/LogoField.vue'
import { useSay } from '../../stores/language'
import FormField from '../../ui/FormField.vue'

const block = defineModel<TitleBlock>({ required: true })
const say = useSay()
const text = (path: string): Field => ({ path, type: 'text' })

function set(path: string, value: unknown): void {
  block.value = withValue(block.value, path, value)
}

function setSigner(role: string, name: FieldValue): void {
  const issue = withValue(block.value.revisions?.[0] ?? {}, `${role}.name`, name)
  set('revisions', Object.keys(issue).length > 0 ? [issue] : undefined)
}
</script>

<template>
  <div class="cover">
    <div class="stack">
      <div class="boxes">
        <FormField
          v-for="name in ['client', 'designer', 'work'] as const"
          :key="name"
          :field="text(name)"
          :model-value="block[name]"
          live
          @update:model-value="set(name, $event)"
        />
      </div>
      <div class="boxes code">
        <FormField
          v-for="box in CODE_BOXES"
          :key="box"
          :field="text(box)"
          :label="say.t(`report.code.${box}`)"
          :model-value="block.code?.[box]"
          live
          @update:model-value="set(`code.${box}`, $event)"
        />
      </div>
      <div class="boxes">
        <FormField
          v-for="role in SIGN_OFFS"
          :key="role"
          :field="text(role)"
          :label="say.t(`report.signOff.${role}`)"
          :model-value="block.revisions?.[0]?.[role]?.name"
          live
          @update:model-value="setSigner(role, $event)"
        />
      </div>
    </div>
    <LogoField :model-value="block.logo" @update:model-value="set('logo', $event)" />
  </div>
</template>

<style scoped>
.cover {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 190px;
  align-items: start;
  gap: 16px;
}

.boxes {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 8px;
}

.code {
  grid-template-columns: 5fr 3fr 3fr 3fr 4fr 7fr 3fr 3fr;
  white-space: nowrap;
}
</style>
