import type { Component } from 'vue'
import type { MessageKey } from '../app/messages/translator'
import type { Circuit } from '../calc/project/circuit'
import type { Project } from '../calc/project/project'
import type { SubjectKind } from '../calc/rules/check'

export const MENUS = ['file', 'edit', 'view', 'tools', 'help'] as const
export type MenuName = (typeof MENUS)[number]

/** Something that the user can ask for, from a menu, the toolbar, the keyboard or `useCommandStore().run(id)`. */
export interface Command {
  /** Such as `file.save`. */
  id: string
  label: MessageKey
  menu?: MenuName
  /** Commands of one group stand together in their menu, between two separators. */
  group?: string
  /** From `@lucide/vue`. */
  icon?: Component
  /** Such as `Ctrl+Shift+S` or `F1`. `Ctrl` is ⌘ on a Mac. */
  shortcut?: string
  /** Leaves the shortcut to a text box that has the focus, as undo does. */
  yieldsToTyping?: boolean
  /** Otherwise it needs an open project. */
  withoutProject?: boolean
  enabled?(): boolean
  /** Makes it a choice with a tick. */
  checked?(): boolean
  /** An `InputError` that it throws is shown to the user. */
  run(): unknown
}

/** Fills the window under the toolbar. It is listed in a menu, Tools by default, and has a tab while open or in use. */
export interface Page extends Pick<Command, 'id' | 'label' | 'icon' | 'menu' | 'shortcut'> {
  component: Component
  /** Whether the project has data for it. */
  inUse?(project: Project): boolean
  /** A finding on one of these leads here, with `useSelectionStore().subject` set. */
  subjects?: SubjectKind[]
}

/** A tab of the detail pane. Its component gets the props `project` and `circuit`. */
export interface DetailTab {
  id: string
  label: MessageKey
  component: Component
  shown?(project: Project, circuit: Circuit): boolean
}

/** Keys that a view handles itself, for the help to list. */
export interface KeyGroup {
  title: MessageKey
  keys: { shortcut: string; label: MessageKey }[]
}

/** Places that the layout keeps for a feature's component. */
export interface Slots {
  /** The three panes of the main page. No props: each fills its pane and reads the stores. */
  diagram?: Component
  table?: Component
  detail?: Component
  /** The list of recent files on the start screen. No props. */
  recentFiles?: Component
  /** Remedies in the one-circuit check. Props `project` and `circuit`; emits `apply` with the mended project. */
  remedies?: Component
  /** Buttons in the equipment editor. Props `name` (the set's key) and `set`; emits `change` with the changed set. */
  equipmentActions?: Component
}

/**
 * What one part of the product adds to the window. `features.ts` lists them. Call stores inside functions, never while
 * the module loads. A dialog needs no entry: a command opens it with `useDialogStore().open`.
 */
export interface Feature {
  commands?: Command[]
  pages?: Page[]
  detailTabs?: DetailTab[]
  /** The keys of the declared lists that its views edit. Any other list is edited on the project page. */
  lists?: string[]
  slots?: Slots
  keys?: KeyGroup[]
  /** Runs once, when the stores exist and before the window is first drawn. */
  start?(): void
}
