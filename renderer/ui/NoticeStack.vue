<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from '@lucide/vue'
import { useSay } from '../stores/language'
import { useNoticeStore, type Notice } from '../stores/notices'
import AppButton from './AppButton.vue'

const LOOKS = {
  done: { icon: CircleCheck, colours: 'pass' },
  info: { icon: Info, colours: '' },
  warning: { icon: TriangleAlert, colours: 'warn' },
  error: { icon: CircleAlert, colours: 'fail' },
}
const MOST_DETAILS = 200

const say = useSay()
const store = useNoticeStore()

function act({ id, action }: Notice & { id: number }): void {
  store.dismiss(id)
  action?.run()
}
</script>

<template>
  <section class="notices" :aria-label="say.t('window.notices')" aria-live="polite">
    <div
      v-for="notice in store.notices"
      :key="notice.id"
      :class="['notice', 'toned', LOOKS[notice.tone].colours]"
      :role="notice.tone === 'error' ? 'alert' : 'status'"
    >
      <component :is="LOOKS[notice.tone].icon" class="icon" aria-hidden="true" />
      <div class="words">
        <p>{{ notice.text }}</p>
        <ul v-if="notice.details?.length" class="small" tabindex="0">
          <li v-for="(line, index) in notice.details.slice(0, MOST_DETAILS)" :key="index">{{ line }}</li>
          <li v-if="notice.details.length > MOST_DETAILS">
            {{ say.t('window.andMore', { count: notice.details.length - MOST_DETAILS }) }}
          </li>
        </ul>
      </div>
      <AppButton v-if="notice.action" @click="act(notice)">{{ notice.action.label }}</AppButton>
      <AppButton kind="quiet" :icon="X" :label="say.t('window.dismiss')" @click="store.dismiss(notice.id)" />
    </div>
  </section>
</template>

<style scoped>
.notices {
  display: grid;
  flex: none;
  max-height: 35vh;
  overflow: auto;
}

.notice {
  display: flex;
  align-items: start;
  gap: 8px;
  padding: 2px 6px 2px 12px;
  border-top: 1px solid var(--ink, var(--accent));
  background: var(--surface);
  box-shadow: inset 4px 0 var(--ink, var(--accent));
}

/* Over a dialog, they keep clear of its buttons, whatever its height. */
dialog .notices {
  position: fixed;
  top: 8px;
  left: 50%;
  z-index: 200;
  gap: 8px;
  width: min(560px, 100vw - 32px);
  transform: translateX(-50%);
}

dialog .notice {
  border: 1px solid var(--ink, var(--accent));
  border-radius: var(--radius-large);
}

.icon {
  margin-top: 6px;
  color: var(--ink, var(--accent));
}

.words {
  flex: 1;
  min-width: 0;
  padding: 4px 0;
  overflow-wrap: anywhere;
}

ul {
  max-height: 100px;
  margin: 4px 0 0;
  padding-left: 18px;
  overflow: auto;
}
</style>
