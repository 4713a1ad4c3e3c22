import { Menu, type MenuItemConstructorOptions } from 'electron'
import type { MenuItem } from '../app/host'

const isMac = process.platform === 'darwin'

function nativeItem(item: MenuItem, run: (command: string) => void): MenuItemConstructorOptions {
  const { command, role, shortcut, enabled = true, checked, items } = item
  if (item.label === undefined) return { type: 'separator' }
  // A single ampersand marks an access key, and file names may have one.
  const label = item.label.replaceAll('&', '&&')
  if (items) return { label, enabled, submenu: items.map((child) => nativeItem(child, run)) }
  if (command === undefined) return { label, role }
  return {
    id: command,
    label,
    enabled,
    ...(checked === undefined ? {} : { type: 'checkbox', checked }),
    accelerator: shortcut?.replace('Ctrl', 'CommandOrControl'),
    registerAccelerator: false,
    click: () => run(command),
  }
}

export function buildMenu(menu: MenuItem[], run: (command: string) => void): Menu {
  const template = menu.map((item) => nativeItem(item, run))
  return Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...template] : template)
}
