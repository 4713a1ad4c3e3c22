const TEXT_BOX = 'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range])'

/** A form's box has nothing of its own to undo once its text has been applied. */
export function isTyping(target: EventTarget | null): target is HTMLElement {
  return target instanceof HTMLElement && target.matches(TEXT_BOX) && !target.matches('[data-typing="false"]')
}

/** Leaving a box applies its text, so that what a command then saves or exports is what the user sees. */
export function finishTyping(): void {
  const box = document.activeElement
  if (!isTyping(box)) return
  box.blur()
  box.focus()
}

/** Brings a control into view, with its text selected so that what is typed next replaces it. */
export function focusBox(box: HTMLElement | null | undefined): void {
  box?.focus()
  box?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  if (box instanceof HTMLInputElement) box.select()
}
