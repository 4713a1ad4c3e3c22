<script setup lang="ts">
/** The two menus that open over a cell: what can be done to the selection, and the values that the cell can take. */
import { ArrowDownAZ, ArrowUpAZ, ClipboardPaste, Copy, Eraser, EyeOff, Scissors } from '@lucide/vue'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui'
import { shallowRef, type Component } from 'vue'
import { settlements } from '../../../dialogs/questions/actions'
import { useCommandStore } from '../../../stores/commands'
import { useSay } from '../../../stores/language'
import { printShortcut } from '../../../ui/shortcuts'
import { cellQuestions } from '../columns/cell-view'
import { PINNED_COLUMNS } from '../columns/columns'
import { useColumnStore } from '../columns/store'
import { circuitsIn, clearCells } from '../editing/cells'
import { useClipboard } from '../editing/clipboard'
import { useEditorStore } from '../editing/editor'
import { useRowStore } from '../rows/store'
import { useCursorStore } from './cursor'
import { cellElementId } from './geometry'

interface Item {
  label: string
  icon?: Component
  shortcut?: string
  disabled?: boolean
  run(): unknown
}

const emit = defineEmits<{ closed: [] }>()
const say = useSay()
const commands = useCommandStore()
const rows = useRowStore()
const columns = useColumnStore()
const cursor = useCursorStore()
const editor = useEditorStore()
const isOpen = shallowRef(false)
const menu = shallowRef({ label: '', groups: [] as Item[][], anchor: { getBoundingClientRect: () => new DOMRect() } })
let chosen: Item | undefined

function open(label: string, groups: Item[][], at?: MouseEvent): void {
  const cell = document.getElementById(cellElementId(cursor.active.row, cursor.active.column))?.getBoundingClientRect()
  const place = at ? new DOMRect(at.clientX, at.clientY) : (cell ?? new DOMRect())
  menu.value = { label, groups, anchor: { getBoundingClientRect: () => place } }
  isOpen.value = true
}

function commandItems(...names: string[]): Item[] {
  return names.flatMap((name) => {
    const command = commands.find(`table.${name}`)
    if (!command) return []
    const { id, label, icon, shortcut } = command
    const disabled = !commands.isEnabled(command)
    return [{ label: say.value.t(label), icon, shortcut, disabled, run: () => commands.run(id) }]
  })
}

function openMenu(at?: MouseEvent): void {
  const { t } = say.value
  const { column, active } = cursor
  if (!column || isOpen.value) return
  cursor.publish()
  const asked = cursor.ranges.flatMap((range) =>
    circuitsIn(range)
      .map(rows.dataOf)
      .filter(({ checks }) => checks.some(({ questions }) => questions))
      .flatMap((row) => columns.shown.slice(range.left, range.right + 1).flatMap((each) => cellQuestions(row, each))),
  )
  const groups: Item[][] = [
    settlements(asked),
    [
      { label: t('table.cut'), icon: Scissors, shortcut: 'Ctrl+X', run: () => useClipboard('cut') },
      { label: t('table.copy'), icon: Copy, shortcut: 'Ctrl+C', run: () => useClipboard('copy') },
      { label: t('table.paste'), icon: ClipboardPaste, shortcut: 'Ctrl+V', run: () => useClipboard('paste') },
      { label: t('table.clear'), icon: Eraser, shortcut: 'Delete', run: clearCells },
      ...commandItems('fillDown'),
    ],
    commandItems('insertAbove', 'insertBelow', 'duplicate', 'delete'),
    commandItems('moveJoint', 'remedies'),
    [
      { label: t('table.sortUp'), icon: ArrowDownAZ, run: () => rows.setSort({ column, descending: false }) },
      { label: t('table.sortDown'), icon: ArrowUpAZ, run: () => rows.setSort({ column, descending: true }) },
      { label: t('table.unsort'), disabled: rows.sort === null, run: () => rows.setSort(null) },
      {
        label: t('table.hideColumn'),
        icon: EyeOff,
        disabled: active.column < PINNED_COLUMNS,
        run: () => columns.choose(column.key, false),
      },
    ],
  ]
  open(
    t('table.menu'),
    groups.filter(({ length }) => length > 0),
    at,
  )
}

function openChoices(): void {
  const values = editor.choices.map((label): Item => ({ label, run: () => editor.enter(label) }))
  const empty: Item = { label: say.value.t('table.noValue'), run: () => editor.enter('') }
  const isOptional = cursor.circuit && !cursor.column?.field?.required
  if (values.length > 0) open(say.value.t('table.values'), isOptional ? [values, [empty]] : [values])
}

/** An item runs once the table has the focus again: the clipboard acts on what has the focus. */
function finish(event: Event): void {
  event.preventDefault()
  const item = chosen
  chosen = undefined
  if (item || document.activeElement === document.body) emit('closed')
  item?.run()
}

defineExpose({ openMenu, openChoices })
</script>

<template>
  <DropdownMenuRoot v-model:open="isOpen" :modal="false">
    <DropdownMenuTrigger as="span" hidden :aria-label="menu.label" />
    <DropdownMenuContent
      class="menu cell-menu"
      align="start"
      loop
      :collision-padding="8"
      prioritize-position
      :reference="menu.anchor"
      @close-auto-focus="finish"
      @contextmenu.prevent
    >
      <template v-for="(group, index) in menu.groups" :key="index">
        <DropdownMenuSeparator v-if="index > 0" class="menu-separator" />
        <DropdownMenuItem
          v-for="item in group"
          :key="item.label"
          class="menu-item"
          :disabled="item.disabled"
          @select="chosen = item"
        >
          <component :is="item.icon" v-if="item.icon" aria-hidden="true" />
          <span class="menu-label">{{ item.label }}</span>
          <span v-if="item.shortcut" class="small muted" aria-hidden="true">{{
            printShortcut(say, item.shortcut)
          }}</span>
        </DropdownMenuItem>
      </template>
    </DropdownMenuContent>
  </DropdownMenuRoot>
</template>

<style>
.menu.cell-menu {
  min-width: 120px;
  max-width: 420px;
}
</style>
