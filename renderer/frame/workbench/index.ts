import { Redo2, Rows3, Undo2 } from '@lucide/vue'
import type { Command, Feature } from '../../feature'
import { host } from '../../host'
import { useProjectStore } from '../../stores/project'
import { MAIN_PAGE } from '../../stores/workbench'
import { finishTyping } from '../../ui/typing'
import CircuitsPage from '../../circuits/CircuitsPage.vue'
import { announceClearedReasons } from './cleared'
import { noteWhereEditsAreMade, travel } from './history'
import { focusMenus, focusNextPane, handleShortcut } from './keyboard'
import { useLayoutStore } from './layout'

const history = { group: 'history', yieldsToTyping: true }
const redo = {
  ...history,
  label: 'window.redo',
  enabled: () => useProjectStore().canRedo,
  run: () => travel('redo'),
} as const

function paneSwitch(pane: 'showsDiagram' | 'showsDetail'): Command {
  return {
    id: `view.${pane}`,
    label: `window.${pane}`,
    menu: 'view',
    group: 'panes',
    checked: () => useLayoutStore()[pane],
    run: () => (useLayoutStore()[pane] = !useLayoutStore()[pane]),
  }
}

/** Text that is still in a box is unsaved work too, which a browser would drop without asking. */
function keepTypedText(event: BeforeUnloadEvent): void {
  finishTyping()
  if (useProjectStore().dirty) event.preventDefault()
}

export const feature: Feature = {
  lists: ['circuits', 'branches'],
  pages: [
    {
      id: MAIN_PAGE,
      label: 'window.circuits',
      icon: Rows3,
      component: CircuitsPage,
      inUse: () => true,
      menu: 'view',
      shortcut: 'Ctrl+1',
    },
  ],
  commands: [
    {
      ...history,
      id: 'edit.undo',
      label: 'window.undo',
      menu: 'edit',
      icon: Undo2,
      shortcut: 'Ctrl+Z',
      enabled: () => useProjectStore().canUndo,
      run: () => travel('undo'),
    },
    { ...redo, id: 'edit.redo', menu: 'edit', icon: Redo2, shortcut: 'Ctrl+Y' },
    { ...redo, id: 'edit.redoWithShift', shortcut: 'Ctrl+Shift+Z' },
    paneSwitch('showsDiagram'),
    paneSwitch('showsDetail'),
    { id: 'view.menus', label: 'window.goToMenus', shortcut: 'F10', withoutProject: true, run: focusMenus },
    {
      id: 'view.nextPane',
      label: 'window.nextPane',
      shortcut: 'F6',
      withoutProject: true,
      run: () => focusNextPane(1),
    },
    {
      id: 'view.previousPane',
      label: 'window.previousPane',
      shortcut: 'Shift+F6',
      withoutProject: true,
      run: () => focusNextPane(-1),
    },
  ],
  keys: [
    {
      title: 'help.keys.forms',
      keys: [
        { shortcut: 'Enter', label: 'help.keys.apply' },
        { shortcut: 'Tab', label: 'help.keys.next' },
        { shortcut: 'Esc', label: 'help.keys.takeBack' },
        { shortcut: 'Arrows', label: 'help.keys.resize' },
      ],
    },
  ],
  start() {
    addEventListener('keydown', handleShortcut)
    if (!host.desktop) addEventListener('beforeunload', keepTypedText)
    noteWhereEditsAreMade()
    announceClearedReasons()
  },
}
