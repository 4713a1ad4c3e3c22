import { stat } from 'node:fs/promises'
import { decodeText } from '../decode'
import { refusal } from './failure'
import { readFileBytes } from './read'

const HEAD_BYTES = 1024

/** By its look, so that a project which no longer opens is kept too. */
function isProject(data: Uint8Array | string): boolean {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data
  if (!/^\s*\{/.test(decodeText(bytes.subarray(0, HEAD_BYTES)))) return false
  const text = decodeText(bytes)
  return /"format"\s*:\s*\d/.test(text) && /"circuits"\s*:/.test(text)
}

/** Refuses to put a report, a netlist or a workbook where a project is. Only another project may replace one. */
export async function refuseReplacingProject(path: string, data: Uint8Array | string): Promise<void> {
  const replaced = await stat(path).catch(() => undefined)
  if (!replaced?.isFile() || replaced.size === 0 || isProject(data)) return
  if (/\.binario$/i.test(path) || (await readFileBytes(path).then(isProject, () => false))) {
    throw refusal('disk.write.project', path)
  }
}
