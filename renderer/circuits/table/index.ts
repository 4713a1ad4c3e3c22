import {
  ArrowDownToLine,
  BetweenHorizontalEnd,
  BetweenHorizontalStart,
  Columns3,
  CopyPlus,
  Plus,
  Search,
  Trash2,
} from '@lucide/vue'
import type { Command, Feature, KeyGroup } from '../../feature'
import { useDialogStore } from '../../stores/dialogs'
import { useSelectionStore } from '../../stores/selection'
import { MAIN_PAGE, useWorkbenchStore } from '../../stores/workbench'
import { deferred } from '../../ui/deferred'
import CircuitTable from './CircuitTable.vue'
import { fillDown } from './editing/cells'
import { addRow, deleteRows, duplicateRows, insertRows } from './editing/rows'
import { SEARCH_BOX_ID } from './rows/filter'

const ColumnChooser = deferred(() => import('./columns/ColumnChooser.vue'))

const isInView = (): boolean => useWorkbenchStore().pageId === MAIN_PAGE
const hasSelection = (): boolean => isInView() && useSelectionStore().id !== null

/** Their keys mean something else in a text box. */
const onRows = { menu: 'edit', group: 'rows', enabled: hasSelection, yieldsToTyping: true } as const

function find(): void {
  const box = document.querySelector<HTMLInputElement>(`#${SEARCH_BOX_ID}`)
  box?.focus()
  box?.select()
}

const commands: Command[] = [
  { ...onRows, id: 'table.add', label: 'table.add', icon: Plus, enabled: isInView, run: addRow },
  {
    ...onRows,
    id: 'table.insertAbove',
    label: 'table.insertAbove',
    icon: BetweenHorizontalStart,
    run: () => insertRows('above'),
  },
  {
    ...onRows,
    id: 'table.insertBelow',
    label: 'table.insertBelow',
    icon: BetweenHorizontalEnd,
    shortcut: 'Insert',
    run: () => insertRows('below'),
  },
  {
    ...onRows,
    id: 'table.duplicate',
    label: 'table.duplicate',
    icon: CopyPlus,
    shortcut: 'Ctrl+Shift+D',
    run: duplicateRows,
  },
  { ...onRows, id: 'table.delete', label: 'table.delete', icon: Trash2, shortcut: 'Ctrl+Delete', run: deleteRows },
  {
    ...onRows,
    id: 'table.fillDown',
    label: 'table.fillDown',
    icon: ArrowDownToLine,
    shortcut: 'Ctrl+D',
    run: fillDown,
  },
  {
    id: 'table.find',
    label: 'table.find',
    menu: 'edit',
    icon: Search,
    shortcut: 'Ctrl+F',
    enabled: isInView,
    run: find,
  },
  {
    id: 'table.columns',
    label: 'table.chooseColumns',
    menu: 'view',
    group: 'panes',
    icon: Columns3,
    enabled: isInView,
    run: () => useDialogStore().open(ColumnChooser),
  },
]

const keys: KeyGroup = {
  title: 'table.pane',
  keys: [
    { shortcut: 'F2', label: 'table.keys.amend' },
    { shortcut: 'Enter, Tab', label: 'table.keys.confirm' },
    { shortcut: 'Esc', label: 'table.keys.cancel' },
    { shortcut: 'Ctrl+Enter', label: 'table.keys.enterInRange' },
    { shortcut: 'Alt+Enter', label: 'table.keys.newLine' },
    { shortcut: 'Delete', label: 'table.keys.clear' },
    { shortcut: 'Alt+↓', label: 'table.values' },
    { shortcut: 'Ctrl+Arrows', label: 'table.keys.jump' },
    { shortcut: 'Shift+Arrows', label: 'table.keys.extend' },
    { shortcut: 'Ctrl+Click', label: 'table.keys.addToSelection' },
    { shortcut: 'Shift+Space', label: 'table.keys.selectRow' },
    { shortcut: 'Ctrl+Space', label: 'table.keys.selectColumn' },
    { shortcut: 'Ctrl+X, C, V', label: 'table.keys.clipboard' },
    { shortcut: 'Shift+F10', label: 'table.menu' },
    { shortcut: 'Esc, Tab', label: 'table.keys.leave' },
  ],
}

export const feature: Feature = { slots: { table: CircuitTable }, commands, keys: [keys] }
