import { spawnSync } from 'node:child_process'
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fromCondaForge } from './conda-forge'

/** Node for Windows, under Wine, set up in `folder`, with the drives `C:` and `E:`. */
export async function windowsNode(folder: string) {
  const [prefix, driveE] = [join(folder, 'wine'), join(folder, 'e')]
  // With Mono and Gecko turned off, Wine does not offer to download them.
  const wine = { WINEPREFIX: prefix, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=' }
  const env = { PATH: process.env.PATH, HOME: folder, LC_ALL: 'C.UTF-8', ...wine }

  /** Node under Wine cannot use a Unix pipe, so its output goes to files. */
  function start([program, ...args]: string[], cwd = folder) {
    const files = ['stdout', 'stderr'].map((name) => join(folder, name))
    const outputs = files.map((file) => openSync(file, 'w'))
    const { status, error } = spawnSync(program!, args, { cwd, env, stdio: ['ignore', ...outputs], timeout: 600_000 })
    for (const output of outputs) closeSync(output)
    if (error) throw error
    const [stdout = '', stderr = ''] = files.map((file) => readFileSync(file, 'utf8'))
    return { status, stdout, stderr }
  }

  const nodeExe = join(await fromCondaForge(folder, 'nodejs=20.20', '--platform', 'win-64'), 'node.exe')
  const booted = start(['wine', 'wineboot', '-i'])
  if (!existsSync(join(prefix, 'dosdevices'))) throw new Error(`Wine did not start:\n${booted.stderr}`)
  start(['wine', 'winecfg', '-v', 'win10'])
  mkdirSync(driveE)
  symlinkSync(driveE, join(prefix, 'dosdevices/e:'))

  const drives = { C: join(prefix, 'drive_c'), E: driveE }
  /** Where a Windows path lies on this machine. */
  const local = (path: string): string => join(drives[path[0] as 'C' | 'E'], ...path.slice(2).split(/[\\/]/))
  return {
    local,
    node: (args: string[], cwd: string) => start(['wine', nodeExe, ...args], local(cwd)),
    /** Waits for this Wine to end by itself. */
    end: () => void start(['wineserver', '--wait']),
  }
}
