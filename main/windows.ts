import { Menu, type WebContents } from 'electron'
import type { Request } from '../app/host'
import { isSameFile } from '../app/project/disk/write'
import { Drafts } from './drafts'
import type { Calls } from './ipc'
import { TaskQueue } from './task-queue'
import type { UserData } from './user-data'
import { ProjectWindow } from './window'

/** The open windows, one for each project. No file is the document of two of them. */
export class Windows {
  /** The one that last had the focus comes last. */
  private readonly all = new Map<ProjectWindow, Calls>()
  /** A double click can send the same file twice at once. */
  private readonly requests = new TaskQueue()

  constructor(
    private readonly data: UserData,
    private readonly callsFor: (window: ProjectWindow) => Calls,
  ) {}

  get count(): number {
    return this.all.size
  }

  private get active(): ProjectWindow | undefined {
    return [...this.all.keys()].at(-1)
  }

  callsOf(sender: WebContents): Calls | undefined {
    return [...this.all].find(([{ native }]) => native.webContents === sender)?.[1]
  }

  /** Only the first window offers what a crash has left, so that a second does not ask again. */
  open(request: Request = {}): void {
    const drafts = new Drafts(this.data.draftFolder, this.data.liveDrafts)
    const window = new ProjectWindow({ ...request, offerDrafts: this.count === 0 }, drafts, this.active?.native)
    const calls = this.callsFor(window)
    this.all.set(window, calls)
    window.native.on('focus', () => {
      if (this.active === window || !this.all.delete(window)) return
      this.all.set(window, calls)
      this.showMenu()
    })
    window.native.on('closed', () => {
      this.all.delete(window)
      if (this.count > 0) this.showMenu()
    })
    if (this.count > 1) this.showMenu()
  }

  /** A Mac has one menu bar for all windows, so everywhere the menu is that of the window in front. */
  showMenu(changed?: ProjectWindow): void {
    if (!changed || changed === this.active) Menu.setApplicationMenu(this.active?.menu ?? null)
  }

  /** The window, other than `asking`, whose document is this file under whatever name. */
  async holderOf(path: string, asking?: ProjectWindow): Promise<ProjectWindow | undefined> {
    for (const window of [...this.all.keys()]) {
      const held = window === asking ? undefined : window.path
      if (held !== undefined && (held === path || (await isSameFile(held, path)))) return window
    }
    return undefined
  }

  /** Each file in the window that has it, or else in one that shows no project, or else in a new one. */
  show(paths: string[], asking?: ProjectWindow): Promise<void> {
    return this.requests.run(async () => {
      for (const path of paths.length > 0 ? paths : [undefined]) {
        const holder = path === undefined ? undefined : await this.holderOf(path)
        const idle = [...this.all.keys()].findLast((window) => window.isIdle && window !== asking)
        if (holder) holder.bringForward()
        else if (idle) idle.ask({ path })
        else this.open({ path })
      }
    })
  }

  /** One at a time, those with unsaved work first, so that Cancel leaves the others open. */
  async closeAll(): Promise<void> {
    const inOrder = [...this.all.keys()].reverse().sort((a, b) => Number(b.unsaved) - Number(a.unsaved))
    for (const window of inOrder) if (!(await window.close())) return
  }
}
