import { join } from 'node:path'
import { PathList } from './path-list'
import { TaskQueue } from './task-queue'

const MOST_RECENT = 8
const MOST_LISTS = 30

/** What every window shares. */
export interface UserData {
  draftFolder: string
  /** The ids of the drafts that open windows are keeping, which nobody may be offered. */
  liveDrafts: Set<string>
  /** Projects last opened or saved. */
  recent: PathList
  /** Spreadsheets that projects are updated from. */
  lists: PathList
  /** Paths that the user has chosen, now or in an earlier run. */
  chosen: Set<string>
  /** Changes to the data folder. They never wait for a save, which may be stalled on a network share. */
  writes: TaskQueue
  /** Each window's saves. Quitting waits for these and for `writes`. */
  saves: TaskQueue[]
}

export function openUserData(folder: string): UserData {
  const recent = new PathList(join(folder, 'recent.json'), MOST_RECENT)
  const lists = new PathList(join(folder, 'lists.json'), MOST_LISTS)
  return {
    draftFolder: join(folder, 'recovery'),
    liveDrafts: new Set(),
    recent,
    lists,
    chosen: new Set([...recent.paths, ...lists.paths]),
    writes: new TaskQueue(),
    saves: [],
  }
}
