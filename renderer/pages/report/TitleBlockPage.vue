<script setup lang="ts">
import { computed } from 'vue'
import { withValue, type Field } from '../../../app/project/fields/field'
import { fieldLabel } from '../../../app/project/fields/label'
import { CODE_BOXES, nextRevision, SIGN_OFFS, withRevisions, type Revision } from '../../../calc/project/title-block'
import { useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import CommandButton from '../../ui/CommandButton.vue'
import FormField from '../../ui/FormField.vue'
import PageFrame from '../../ui/PageFrame.vue'
import PageSection from '../../ui/PageSection.vue'
import RecordList from '../../ui/RecordList.vue'
import LogoField from './LogoField.vue'

const text = (path: string): Field => ({ path, type: 'text' })
const REVISION_FIELDS = ['rev', 'description', ...SIGN_OFFS.flatMap((role) => [`${role}.name`, `${role}.date`])].map(
  text,
)

const say = useSay()
const projects = useProjectStore()
const block = computed(() => projects.project.titleBlock ?? {})

/** The code of the last issue left on a new one is an easy slip, and one that a client sends back. */
const mismatch = computed(() => {
  const [code, latest] = [block.value.code?.rev, block.value.revisions?.at(-1)?.rev]
  return code && latest && code !== latest ? { code, latest } : undefined
})

function set(path: string, value: unknown): void {
  projects.edit((before) => withValue(before, `titleBlock.${path}`, value))
}

function revisionHeading({ path }: Field): string {
  const role = SIGN_OFFS.find((each) => path.startsWith(`${each}.`))
  if (!role) return fieldLabel(say.value, path)
  return say.value.t(path.endsWith('.name') ? `report.signOff.${role}` : `report.signOff.${role}On`)
}

const added = (): Revision => nextRevision(block.value, projects.project.issues?.at(-1)?.rev)

function setRevisions(revisions: unknown): void {
  const titleBlock = withRevisions(block.value, revisions as Revision[] | undefined)
  projects.edit((before) =>
    withValue(before, 'titleBlock', Object.keys(titleBlock).length > 0 ? titleBlock : undefined),
  )
}
</script>

<template>
  <PageFrame :title="say.t('report.titleBlock.page')" :intro="say.t('report.titleBlock.intro')">
    <template #actions>
      <CommandButton command="report.export" kind="normal" worded />
    </template>
    <PageSection :title="say.t('report.titleBlock.parties')">
      <div class="parties">
        <div class="names">
          <FormField
            v-for="name in ['client', 'designer', 'work'] as const"
            :key="name"
            :field="text(name)"
            :wide="name === 'work'"
            :model-value="block[name]"
            @update:model-value="set(name, $event)"
          />
        </div>
        <LogoField :model-value="block.logo" @update:model-value="set('logo', $event)" />
      </div>
    </PageSection>
    <PageSection :title="say.t('report.titleBlock.code')" :intro="say.t('report.titleBlock.codeHint')">
      <div class="code">
        <FormField
          v-for="box in CODE_BOXES"
          :key="box"
          :field="text(box)"
          :label="say.t(`report.code.${box}`)"
          :model-value="block.code?.[box]"
          @update:model-value="set(`code.${box}`, $event)"
        />
      </div>
    </PageSection>
    <PageSection :title="say.t('field.revisions')" :intro="say.t('report.titleBlock.revisionsHint')">
      <RecordList
        class="revisions"
        :model-value="block.revisions"
        :fields="REVISION_FIELDS"
        :rules="{ heading: revisionHeading, create: added }"
        :label="say.t('field.revisions')"
        :add-label="say.t('report.titleBlock.addRevision')"
        @update:model-value="setRevisions"
      />
      <p v-if="mismatch" class="callout warn small" role="status">
        {{ say.t('report.titleBlock.mismatch', mismatch) }}
      </p>
    </PageSection>
  </PageFrame>
</template>

<style scoped>
.parties {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 240px;
  gap: 24px;
}

.names {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-content: start;
  gap: 12px 16px;
}

.code {
  display: grid;
  grid-template-columns: 5fr 3fr 3fr 3fr 4fr 7fr 4fr 3fr;
  gap: 8px;
}

.revisions :deep(table) {
  width: 100%;
  table-layout: fixed;
}

.revisions :deep(th),
.revisions :deep(input) {
  min-width: 0;
}

.revisions :deep(th:is(:first-child, :last-child)) {
  width: 44px;
}

.revisions :deep(th:nth-child(2)) {
  width: 18%;
}
</style>
