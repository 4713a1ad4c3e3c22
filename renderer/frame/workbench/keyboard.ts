import { nextTick } from 'vue'
import { useCommandStore } from '../../stores/commands'
import { matchesShortcut } from '../../ui/shortcuts'
import { isTyping } from '../../ui/typing'

const FOCUSABLE = ':is(button, input, select, textarea, summary, [tabindex]):not(:disabled, [tabindex="-1"])'

/** Runs commands by their shortcuts, unless a view has used the key or a dialog is open. */
export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || !event.key || document.querySelector('dialog[open]')) return
  const commands = useCommandStore()
  const command = commands.commands.find(({ shortcut }) => shortcut && matchesShortcut(event, shortcut))
  if (!command || (command.yieldsToTyping && isTyping(event.target))) return
  event.preventDefault()
  void commands.run(command.id)
}

/** Moves the focus on to the next part of the window that is marked `data-pane`. */
export function focusNextPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')].filter(
    (pane) => !pane.closest('[inert]') && pane.querySelector(FOCUSABLE),
  )
  const here = panes.findIndex((pane) => pane.contains(document.activeElement))
  const pane = panes.at((Math.max(here, step > 0 ? -1 : 0) + step) % panes.length)
  const entry =
    pane?.querySelector<HTMLElement>('[role=grid][tabindex="0"]') ?? pane?.querySelector<HTMLElement>(FOCUSABLE)
  entry?.focus()
}

export function focusMenus(): void {
  document.querySelector<HTMLElement>('[role=menubar] [role=menuitem]')?.focus()
}

/** After a change of screen has removed or hidden what had the focus, the keys go to its table or its top. */
export async function rescueFocus(): Promise<void> {
  await nextTick()
  const focused = document.activeElement
  if (focused && focused !== document.body && !focused.closest('[inert]')) return
  const grid = document.querySelector<HTMLElement>('main > :not([inert]) [role=grid][tabindex="0"]')
  ;(grid ?? document.querySelector('main'))?.focus({ preventScroll: true })
}
