import type { Project } from '../../calc/project/project'
import { readFileBytes } from '../project/disk/read'
import { RANGES } from '../project/fields/ranges'
import { openDocument } from '../open'
import { concerning, Refusal, type Call } from './command'
import { flagOf, given, kmPointsOption, numberOption, textOption } from './options'
import { sheetChoices } from './sheet-choices'

/** The project in a file: by default, the command's first argument. Any fault in it is a refusal. */
export async function openInput(call: Call, file = call.files[0] ?? ''): Promise<Project> {
  const substations = kmPointsOption(call, 'substation').map((at) => ({ at }))
  const options = {
    name: file,
    catenaryMm2: numberOption(call, 'catenary', { unit: 'mm²', ...RANGES.catenaryMm2 }),
    substations: substations.length > 0 ? substations : undefined,
    ...sheetChoices(call),
  }
  const { kind, project, faults, notes } = await concerning(file, async () =>
    openDocument(await readFileBytes(file), options),
  )
  // Passing over a figure that the user gave could change a verdict unseen. With two files it may be for the other.
  const unused = ['catenary', 'substation'].find((name) => call.options[name] !== undefined)
  if (unused && kind !== 'spreadsheet' && call.files.length === 1 && file === call.files[0]) {
    throw new Refusal(flagOf(unused), [{ cause: 'cli.error.spreadsheetOnly' }])
  }
  if (faults.length > 0) throw new Refusal(file, faults)
  await call.terminal.complain(file, notes, 'note')
  return project
}

export function outputFile(call: Call): string {
  return given('output', textOption(call, 'output'))
}

/** Writes the file that `-o` names, unless it is one of those that were read, or a project would be lost to another kind of file. */
export async function writeOutput(call: Call, data: string | Uint8Array, inputs = call.files): Promise<void> {
  const file = outputFile(call)
  const { writeFileSafely } = await import('../project/disk/write')
  await concerning('binario', () => writeFileSafely(file, data, { inputs, keepProject: true }))
  await call.terminal.tell('cli.written', { file })
}
