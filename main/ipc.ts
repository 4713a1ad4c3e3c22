import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron'
import * as z from 'zod/mini'
import { CLIPBOARD_ACTIONS, MENU_ROLES, type DesktopCalls, type MenuItem, type Reply } from '../app/host'
import { InputError } from '../app/project/problems/problem'
import { isPage } from './page'

/** `dropped` comes from the preload script alone. */
export type Calls = DesktopCalls & { dropped(path: string): Promise<void> }

const text = z.string()
const bytes = z.instanceof(Uint8Array)
const filters = z.array(z.object({ name: text, extensions: z.array(text) }))
const draftId = z.uuid()
const none = z.tuple([])
const menuItem: z.ZodMiniType<MenuItem> = z.partial(
  z.object({
    label: text,
    command: text,
    role: z.enum(MENU_ROLES),
    shortcut: text,
    enabled: z.boolean(),
    checked: z.boolean(),
    items: z.array(z.lazy(() => menuItem)),
  }),
)

const ARGUMENTS: { [Name in keyof Calls]: z.ZodMiniType<Parameters<Calls[Name]>> } = {
  pickFile: z.tuple([text, filters]),
  saveAs: z.tuple([z.object({ title: text, name: text, filters, bytes, inputs: z.array(text) })]),
  keepDraft: z.tuple([z.object({ name: text, path: z.optional(text), text })]),
  discardDraft: z.tuple([z.optional(draftId)]),
  leftDrafts: none,
  readDraft: z.tuple([draftId]),
  setUnsaved: z.tuple([z.boolean()]),
  readFile: z.tuple([text]),
  save: z.tuple([text, bytes, z.boolean()]),
  markOpened: z.tuple([text]),
  recentFiles: none,
  clearRecentFiles: none,
  request: none,
  finishRequest: z.tuple([z.optional(text)]),
  setShown: z.tuple([z.object({ path: z.optional(text), busy: z.boolean() })]),
  newWindow: z.tuple([z.optional(draftId)]),
  pickForNewWindow: z.tuple([text, filters]),
  showHolder: z.tuple([text]),
  rememberList: z.tuple([text]),
  ask: z.tuple([z.object({ message: text, detail: text, answers: z.array(text) })]),
  setMenu: z.tuple([z.array(menuItem)]),
  useClipboard: z.tuple([z.enum(CLIPBOARD_ACTIONS)]),
  close: none,
  keepOpen: none,
  dropped: z.tuple([text]),
}

function isFromTopOfPage({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
  return senderFrame === sender.mainFrame && isPage(senderFrame.url)
}

/** Answers calls from the top frame of one of Binario's own windows, with arguments of the right shape, and no others. */
export function answerCalls(callsOf: (sender: WebContents) => Calls | undefined): void {
  for (const name of Object.keys(ARGUMENTS) as (keyof Calls)[]) {
    ipcMain.handle(name, async (event, ...args): Promise<Reply<unknown>> => {
      const calls = isFromTopOfPage(event) ? callsOf(event.sender) : undefined
      if (!calls) throw new Error(`Refused ${name}: the sender is not Binario's page`)
      const call = calls[name] as (...args: unknown[]) => Promise<unknown>
      try {
        return { value: await call(...ARGUMENTS[name].parse(args)) }
      } catch (error) {
        if (error instanceof InputError) return { problems: error.problems }
        throw error
      }
    })
  }
}
