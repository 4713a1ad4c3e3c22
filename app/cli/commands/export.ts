import { extname } from 'node:path'
import type { Project } from '../../../calc/project/project'
import type { PlanFormat } from '../../drawing/plan/write'
import type { Translator } from '../../messages/translator'
import { writeProject } from '../../project/write'
import { Refusal, type Call, type ExitStatus } from '../command'
import { openInput, outputFile, writeOutput } from '../files'

type Writer = (project: Project, say: Translator) => string | Uint8Array | Promise<Uint8Array>

/** A project file has no results, and is written without loading the engine. */
function withResults(writer: 'writeWorkbook' | 'writeCsv'): Writer {
  return async (project, say) => {
    const { verify } = await import('../../../calc/verify')
    return (await import('../../spreadsheet/write'))[writer](project, verify(project), say)
  }
}

function asPlan(format: PlanFormat): Writer {
  return async (project, say) => (await import('../../drawing/plan/write')).writePlan(project, format, say)
}

const WRITERS = new Map<string, Writer>([
  ['.binario', writeProject],
  ['.xlsx', withResults('writeWorkbook')],
  ['.csv', withResults('writeCsv')],
  ['.pdf', asPlan('pdf')],
  ['.dxf', asPlan('dxf')],
  ['.svg', asPlan('svg')],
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
