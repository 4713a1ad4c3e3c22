<script setup lang="ts">
import { Check } from '@lucide/vue'
import {
  MenubarCheckboxItem,
  MenubarContent,
  MenubarItem,
  MenubarMenu,
  MenubarRoot,
  MenubarSeparator,
  MenubarTrigger,
} from 'reka-ui'
import { MENUS } from '../../feature'
import { useCommandStore } from '../../stores/commands'
import { useSay } from '../../stores/language'
import { printShortcut } from '../../ui/shortcuts'

const say = useSay()
const commands = useCommandStore()

let chosen: string | undefined
let focusBefore: HTMLElement | undefined

function noteFocus({ relatedTarget, currentTarget }: FocusEvent): void {
  if (relatedTarget instanceof HTMLElement && !(currentTarget as Element).contains(relatedTarget)) {
    focusBefore = relatedTarget
  }
}

/** A command acts on what had the focus, and a dialog gives the focus back there: so it runs once the menu has gone. */
function runChosen(event: Event): void {
  if (chosen === undefined) return
  if (focusBefore?.isConnected) {
    event.preventDefault()
    focusBefore.focus()
  }
  const id = chosen
  chosen = undefined
  setTimeout(() => commands.run(id))
}
</script>

<template>
  <MenubarRoot class="menubar" loop :aria-label="say.t('window.menus')" @focusin="noteFocus">
    <MenubarMenu v-for="name in MENUS" :key="name" :value="name">
      <MenubarTrigger class="menubar-title">{{ say.t(`window.menu.${name}`) }}</MenubarTrigger>
      <MenubarContent class="menu" align="start" :side-offset="4" loop @close-auto-focus="runChosen">
        <template v-for="(group, index) in commands.menu(name)" :key="index">
          <MenubarSeparator v-if="index > 0" class="menu-separator" />
          <component
            :is="command.checked ? MenubarCheckboxItem : MenubarItem"
            v-for="command in group"
            :key="command.id"
            class="menu-item"
            :disabled="!commands.isEnabled(command)"
            :model-value="command.checked?.()"
            @select="chosen = command.id"
          >
            <Check v-if="command.checked?.()" aria-hidden="true" />
            <component :is="command.icon" v-else-if="command.icon && !command.checked" aria-hidden="true" />
            <span class="menu-label">{{ say.t(command.label) }}</span>
            <span v-if="command.shortcut" class="small muted" aria-hidden="true">{{
              printShortcut(say, command.shortcut)
            }}</span>
          </component>
        </template>
      </MenubarContent>
    </MenubarMenu>
  </MenubarRoot>
</template>

<style>
.menubar {
  display: flex;
}

.menubar-title {
  height: var(--control-height);
  padding: 0 9px;
  border: 0;
  border-radius: var(--radius);
  background: none;
}

.menubar-title:hover,
.menubar-title[data-state='open'] {
  background: var(--surface-hover);
}

.menu {
  z-index: 100;
  min-width: 240px;
  max-height: calc(100vh - 56px);
  padding: 4px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: 6px;
  outline: 0;
  background: var(--surface);
  box-shadow: var(--shadow);
}

.menu-item {
  display: grid;
  grid-template-columns: 16px 1fr auto;
  align-items: center;
  gap: 10px;
  height: var(--control-height);
  padding: 0 10px 0 8px;
  border-radius: var(--radius);
  white-space: nowrap;
  cursor: default;
}

.menu-item[data-highlighted] {
  background: var(--accent-soft);
}

.menu-item[data-disabled] {
  opacity: 0.45;
}

.menu-label {
  grid-column: 2;
  padding-right: 16px;
}

.menu-separator {
  height: 1px;
  margin: 4px 0;
  background: var(--border);
}
</style>
