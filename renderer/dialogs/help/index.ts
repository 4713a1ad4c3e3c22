import { CircleHelp } from '@lucide/vue'
import type { Command, Feature } from '../../feature'
import { useDialogStore } from '../../stores/dialogs'
import { deferred } from '../../ui/deferred'
import { TOPICS, type Topic } from './topics'

const HelpDialog = deferred(() => import('./HelpDialog.vue'))

function topicCommand(topic: Topic): Command {
  return {
    id: `help.${topic}`,
    label: `help.${topic}`,
    menu: 'help',
    group: topic === 'about' ? 'about' : 'topics',
    withoutProject: true,
    ...(topic === 'guide' && { icon: CircleHelp, shortcut: 'F1' }),
    run: () => useDialogStore().open(HelpDialog, { topic }),
  }
}

export const feature: Feature = { commands: TOPICS.map(topicCommand) }
