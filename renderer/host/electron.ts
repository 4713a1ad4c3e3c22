import { DESKTOP_CALLS, type Bridge, type DesktopCalls, type DesktopHost, type Reply } from '../../app/host'
import { InputError } from '../../app/project/problems/problem'
import { readPageFile } from './read-file'

type Call = (...args: unknown[]) => Promise<Reply<unknown>>

const throwing =
  (call: Call) =>
  async (...args: unknown[]): Promise<unknown> => {
    const reply = await call(...args)
    if ('problems' in reply) throw new InputError(reply.problems)
    return reply.value
  }

export function electronHost(bridge: Bridge): DesktopHost {
  const entries = DESKTOP_CALLS.map((name) => [name, throwing(bridge[name] as Call)])
  const calls = Object.fromEntries(entries) as DesktopCalls
  return {
    ...calls,
    desktop: true,
    listen: bridge.listen,
    async readDropped(file) {
      const path = await bridge.droppedPath(file)
      return path === undefined ? readPageFile(file) : calls.readFile(path)
    },
  }
}
