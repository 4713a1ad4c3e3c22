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
