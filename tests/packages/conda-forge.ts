import { join } from 'node:path'
import { run } from './shell'

/** Installs conda-forge's build of a program that Debian lacks, under `folder`. Gives the folder that it went into. */
export async function fromCondaForge(folder: string, specification: string, ...flags: string[]): Promise<string> {
  const prefix = join(folder, 'conda-forge')
  const channel = ['--override-channels', '--channel', 'conda-forge']
  await run(folder, [
    'micromamba',
    'create',
    '--yes',
    '--quiet',
    '--prefix',
    prefix,
    ...channel,
    ...flags,
    specification,
  ])
  return prefix
}
