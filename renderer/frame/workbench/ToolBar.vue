<script setup lang="ts">
import { Languages, SunMoon } from '@lucide/vue'
import { LANGUAGES } from '../../../app/messages/entry'
import { useLanguageStore, useSay } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { THEMES, useThemeStore } from '../../stores/theme'
import CommandButton from '../../ui/CommandButton.vue'
import BinarioMark from '../../ui/BinarioMark.vue'
import { afterFirstPaint } from '../../ui/deferred'
import MenuTitles from './MenuTitles.vue'

const MenuBar = afterFirstPaint(() => import('./MenuBar.vue'), MenuTitles)

const say = useSay()
const projects = useProjectStore()
const languages = useLanguageStore()
const themes = useThemeStore()
</script>

<template>
  <div class="toolbar">
    <BinarioMark class="mark" />
    <MenuBar />
    <template v-if="projects.isOpen">
      <span class="divider" />
      <CommandButton command="file.open" />
      <CommandButton command="file.save" />
      <CommandButton v-if="projects.project.source" command="import.update">{{ say.t('update.short') }}</CommandButton>
      <CommandButton command="report.export">{{ say.t('window.report') }}</CommandButton>
      <span class="divider" />
      <CommandButton command="edit.undo" />
      <CommandButton command="edit.redo" />
      <div class="name">
        <h1>{{ projects.project.title || projects.fileName || say.t('window.untitled') }}</h1>
        <span v-if="projects.dirty" class="muted small">{{ say.t('window.unsaved') }}</span>
      </div>
    </template>
    <span v-else class="spacer" />
    <label class="switch" :title="say.t('window.language')">
      <Languages aria-hidden="true" />
      <select v-model="languages.language" :aria-label="say.t('window.language')">
        <option v-for="language in LANGUAGES" :key="language" :value="language" :lang="language">
          {{ say.t(`window.language.${language}`) }}
        </option>
      </select>
    </label>
    <label class="switch" :title="say.t('window.theme')">
      <SunMoon aria-hidden="true" />
      <select v-model="themes.choice" :aria-label="say.t('window.theme')">
        <option v-for="theme in THEMES" :key="theme" :value="theme">{{ say.t(`window.theme.${theme}`) }}</option>
      </select>
    </label>
    <CommandButton command="help.guide" />
  </div>
</template>

<style scoped>
.toolbar {
  display: flex;
  align-items: center;
  gap: 2px;
  height: 36px;
  padding: 0 8px 0 10px;
}

.mark {
  margin-right: 4px;
}

.divider {
  height: 18px;
  margin: 0 6px;
  border-left: 1px solid var(--border);
}

.name {
  display: flex;
  flex: 1;
  align-items: baseline;
  justify-content: center;
  gap: 8px;
  min-width: 0;
  padding: 0 16px;
  white-space: nowrap;
}

h1 {
  overflow: hidden;
  font-size: var(--text-body);
  text-overflow: ellipsis;
}

.switch {
  position: relative;
  display: flex;
  align-items: center;
}

.switch .lucide {
  position: absolute;
  left: 6px;
  pointer-events: none;
}

select {
  padding: 0 8px 0 27px;
  border-color: transparent;
  background: var(--canvas);
  appearance: none;
  cursor: pointer;
}

select:hover {
  background: var(--surface-hover);
}

/* Half of a laptop's screen. The window's own title still names the file. */
@media (width < 900px) {
  .name > *,
  .mark {
    display: none;
  }

  .name {
    padding: 0;
  }

  .divider {
    margin: 0 2px;
  }

  select {
    width: 28px;
    padding-right: 0;
  }
}
</style>
