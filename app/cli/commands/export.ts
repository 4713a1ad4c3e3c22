import { extname } from 'node:path'
import type { Project } from '../../../calc/project/project'
import { verify } from '../../../calc/verify'
import type { Translator } from '../../messages/translator'
import { writeProject } from '../../project/write'
import { writeCsv, writeWorkbook } from '../../spreadsheet/write'
import { Refusal, type Call, type ExitStatus } from '../command'
import { openInput, outputFile, writeOutput } from '../files'

type Writer = (project: Project, say: Translator) => string | Uint8Array | Promise<Uint8Array>

const WRITERS = new Map<string, Writer>([
  ['.binario', writeProject],
  ['.xlsx', (project, say) => writeWorkbook(project, verify(project), say)],
  ['.csv', (project, say) => writeCsv(project, verify(project), say)],
])

export async function run(call: Call): Promise<ExitStatus> {
  const write = WRITERS.get(extname(outputFile(call)).toLowerCase())
  if (!write) {
    throw new Refusal('--output', [
      { cause: 'cli.error.extension', terms: { choices: [...WRITERS.keys()].join(', ') } },
    ])
  }
  await writeOutput(call, await write(await openInput(call), await call.terminal.translator()))
  return 0
}
