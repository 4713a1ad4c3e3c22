import type { Translator } from '../../app/messages/translator'

const IS_MAC = /Mac/.test(navigator.userAgent)

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.split(/\+(?=.)/)
  const key = parts.at(-1)?.toLowerCase() ?? ''
  // Whether a sign such as `/` needs Shift depends on the keyboard's layout.
  const isSign = /^[^a-z0-9]$/.test(key)
  return (
    event.key.toLowerCase() === key &&
    (IS_MAC ? event.metaKey : event.ctrlKey) === parts.includes('Ctrl') &&
    event.altKey === parts.includes('Alt') &&
    (isSign || event.shiftKey === parts.includes('Shift'))
  )
}

/** With the names on this user's keyboard: `Ctrl+Maiusc+S`. */
export function printShortcut(say: Translator, shortcut: string): string {
  return shortcut.replace(/[A-Za-z]{2,}/g, (key) =>
    IS_MAC && key === 'Ctrl' ? '⌘' : (say.lookUp(`window.key.${key}`) ?? key),
  )
}
