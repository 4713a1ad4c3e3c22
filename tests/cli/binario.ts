import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { temporaryFolder } from '../temporary-folder'

export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

/** Runs the built command on an English system, unless `env` says otherwise. */
export function binario(args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [inRepository('dist/cli/binario.cjs'), ...args], {
    encoding: 'utf8',
    maxBuffer: 1e9,
    env: { ...process.env, LC_ALL: 'en_GB.UTF-8', ...env },
  })
  return { status, stdout, stderr }
}

export function fileHolding(content, name = 'project.binario') {
  const file = join(temporaryFolder(), name)
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content))
  return file
}
