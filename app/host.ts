import type { Problem } from './project/problems/problem'

export interface FileFilter {
  name: string
  /** Without the dot. */
  extensions: string[]
}

/** A file as the user knows it. A browser never tells its path. */
export interface FilePlace {
  name: string
  path?: string
}

export interface OpenedFile extends FilePlace {
  bytes: Uint8Array
}

export interface SaveRequest {
  title: string
  /** The name to propose, with its extension. */
  name: string
  filters: FileFilter[]
  bytes: Uint8Array
  /** Paths that the bytes were made from, which they must not replace. */
  inputs: string[]
}

/** Unsaved work, kept apart from its file so that it outlives a crash. */
export interface Draft extends FilePlace {
  text: string
}

export interface LeftDraft extends FilePlace {
  id: string
  keptAtMs: number
}

/** What a window is asked to open, by the system or by another window. */
export interface Request {
  path?: string
  draftId?: string
  /** Whether this is the window that offers back what a crash has left. */
  offerDrafts?: boolean
}

/** What a window shows. One that is not `busy`, with no project and no dialog, takes the next file that is opened. */
export interface Shown {
  path?: string
  busy: boolean
}

export interface Question {
  message: string
  detail: string
  /** The first is the default, and the last is what dismissing the question means. */
  answers: string[]
}

export const CLIPBOARD_ACTIONS = ['cut', 'copy', 'paste'] as const
export type ClipboardAction = (typeof CLIPBOARD_ACTIONS)[number]

export const MENU_ROLES = [...CLIPBOARD_ACTIONS, 'zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen', 'quit'] as const

/** With no label, a separator. */
export interface MenuItem {
  label?: string
  command?: string
  /** Something that the system does itself. */
  role?: (typeof MENU_ROLES)[number]
  /** Only shown: the page handles the keys, so that they work the same in a browser. */
  shortcut?: string
  enabled?: boolean
  checked?: boolean
  items?: MenuItem[]
}

/** What both a desktop and a browser can do. A failure to read or write is an `InputError`. */
interface CommonHost {
  /** Undefined if the user cancels. */
  pickFile(title: string, filters: FileFilter[]): Promise<OpenedFile | undefined>
  /** Undefined if the user cancels. */
  saveAs(request: SaveRequest): Promise<FilePlace | undefined>
  /** Replaces this window's draft. */
  keepDraft(draft: Draft): Promise<void>
  /** Removes a left draft, or with no id this window's. */
  discardDraft(id?: string): Promise<void>
  /** Drafts of windows that did not close cleanly, newest first. */
  leftDrafts(): Promise<LeftDraft[]>
  readDraft(id: string): Promise<Draft>
  /** While there is unsaved work, the window does not close without asking. */
  setUnsaved(unsaved: boolean): Promise<void>
}

/** Everything that the page may ask of the main process. A path is obeyed only if the user chose it earlier. */
export interface DesktopCalls extends CommonHost {
  /** Reads a recent file, or one that the system asked to open. */
  readFile(path: string): Promise<OpenedFile>
  /** Writes nothing, unless told to `overwrite`, if the file is no longer as it was opened or last saved. */
  save(path: string, bytes: Uint8Array, overwrite: boolean): Promise<'saved' | 'changed-outside'>
  /** Records that the file last read from this path is now the open document. */
  markOpened(path: string): Promise<void>
  recentFiles(): Promise<Required<FilePlace>[]>
  clearRecentFiles(): Promise<void>
  /** Lets later runs read a chosen spreadsheet again, to update a project from it. */
  rememberList(path: string): Promise<void>
  request(): Promise<Request>
  /** Until this is called with its path, the requested file counts as this window's. */
  finishRequest(path?: string): Promise<void>
  setShown(shown: Shown): Promise<void>
  /** On the start screen, or with a left draft. */
  newWindow(draftId?: string): Promise<void>
  /** Asks for a file, and opens it beside this window's project. */
  pickForNewWindow(title: string, filters: FileFilter[]): Promise<void>
  /** If another window has this file open, brings it to the front and gives true. */
  showHolder(path: string): Promise<boolean>
  /** The index of the answer. */
  ask(question: Question): Promise<number>
  setMenu(menu: MenuItem[]): Promise<void>
  /** As if its keys had been pressed: the page gets the same event, with all that the clipboard holds. */
  useClipboard(action: ClipboardAction): Promise<void>
  /** Closes without asking again, and discards this window's draft. */
  close(): Promise<void>
  /** The other answer to `close-requested`. It also stops Binario from quitting. */
  keepOpen(): Promise<void>
}

export type DesktopEvent = { type: 'command'; id: string } | { type: 'requested' } | { type: 'close-requested' }

export interface DesktopHost extends DesktopCalls {
  desktop: true
  listen(listener: (event: DesktopEvent) => void): void
  /** Reads a dropped file, with its path where the runtime tells it. */
  readDropped(file: File): Promise<OpenedFile>
}

export interface BrowserHost extends CommonHost {
  desktop: false
  readDropped(file: File): Promise<OpenedFile>
}

/** The page's only way to the machine. */
export type Host = DesktopHost | BrowserHost

/** An error loses its class and fields between processes, so problems travel as data. */
export type Reply<T> = { value: T } | { problems: Problem[] }

/** What the preload script gives the page, as `window.binario`. */
export type Bridge = {
  [Name in keyof DesktopCalls]: (
    ...args: Parameters<DesktopCalls[Name]>
  ) => Promise<Reply<Awaited<ReturnType<DesktopCalls[Name]>>>>
} & Pick<DesktopHost, 'listen'> & { droppedPath(file: File): Promise<string | undefined> }

export const DESKTOP_CALLS = [
  'pickFile',
  'saveAs',
  'keepDraft',
  'discardDraft',
  'leftDrafts',
  'readDraft',
  'setUnsaved',
  'readFile',
  'save',
  'markOpened',
  'recentFiles',
  'clearRecentFiles',
  'rememberList',
  'request',
  'finishRequest',
  'setShown',
  'newWindow',
  'pickForNewWindow',
  'showHolder',
  'ask',
  'setMenu',
  'useClipboard',
  'close',
  'keepOpen',
] as const satisfies (keyof DesktopCalls)[]
