import type { MenuItem } from '../../../app/host'
import { MENUS, type Command, type MenuName } from '../../feature'
import { useCommandStore } from '../../stores/commands'
import { useDialogStore } from '../../stores/dialogs'
import { useLanguageStore } from '../../stores/language'
import { useDocumentStore } from './document'

/** Followed by a path, the id of a recent file's item. */
export const RECENT = 'recent:'

type Role = NonNullable<MenuItem['role']>

/** What the system does itself. On a Mac, text boxes have no clipboard keys without these. */
const SYSTEM_ITEMS: Partial<Record<MenuName, Role[]>> = {
  file: ['quit'],
  edit: ['cut', 'copy', 'paste'],
  view: ['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'],
}

/** The application menu: every feature's commands, the recent files, and the system's own items. */
export function nativeMenu(): MenuItem[] {
  const { say } = useLanguageStore()
  const commands = useCommandStore()
  const { recent } = useDocumentStore()
  const free = useDialogStore().dialogs.length === 0

  function itemOf(command: Command): MenuItem {
    const { id, label, shortcut } = command
    const enabled = free && commands.isEnabled(command)
    const item = { command: id, label: say.t(label), shortcut, enabled, checked: command.checked?.() }
    if (id !== 'file.recent') return item
    const items = recent.map(({ path }) => ({ command: RECENT + path, label: path }))
    return { label: say.t('files.recent'), enabled, items }
  }

  return MENUS.map((name) => {
    const system = (SYSTEM_ITEMS[name] ?? []).map((role) => ({ role, label: say.t(`files.role.${role}`) }))
    const groups: MenuItem[][] = [...commands.menu(name).map((group) => group.map(itemOf)), system]
    const items = groups.filter((group) => group.length > 0).flatMap((group, i) => (i > 0 ? [{}, ...group] : group))
    return { label: say.t(`window.menu.${name}`), items }
  })
}
