import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { Command, MenuName } from '../feature'
import { finishTyping } from '../ui/typing'
import { useNoticeStore } from './notices'
import { useProjectStore } from './project'
import { useWorkbenchStore } from './workbench'

/** Every command of every feature. The toolbar, the keyboard and the native menu all go through `run`. */
export const useCommandStore = defineStore('commands', () => {
  const workbench = useWorkbenchStore()
  const projects = useProjectStore()

  const commands = computed(() =>
    workbench.features.flatMap(({ commands: own = [], pages = [] }, index): Command[] => [
      ...pages.map(({ id, label, icon, menu = 'tools', shortcut }): Command => {
        const run = (): void => workbench.showPage(id)
        return {
          id: `page.${id}`,
          label,
          icon,
          menu,
          shortcut,
          group: menu === 'tools' ? `feature${index}` : 'pages',
          run,
        }
      }),
      ...own.map((command) => ({ group: `feature${index}`, ...command })),
    ]),
  )

  const find = (id: string): Command | undefined => commands.value.find((command) => command.id === id)

  function isEnabled(command: Command): boolean {
    return (projects.isOpen || command.withoutProject === true) && (command.enabled?.() ?? true)
  }

  /** A menu's commands, group by group. */
  function menu(name: MenuName): Command[][] {
    const groups = new Map<string | undefined, Command[]>()
    for (const command of commands.value) {
      if (command.menu === name) groups.set(command.group, [...(groups.get(command.group) ?? []), command])
    }
    return [...groups.values()]
  }

  async function run(id: string): Promise<void> {
    const command = find(id)
    if (!command || !isEnabled(command)) return
    try {
      finishTyping()
      await command.run()
    } catch (error) {
      useNoticeStore().showError(error)
    }
  }

  return { commands, find, isEnabled, menu, run }
})
