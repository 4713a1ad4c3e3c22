import { writeTemplate } from '../../spreadsheet/write'
import { Refusal, type Call, type ExitStatus } from '../command'
import { outputFile, writeOutput } from '../files'

export async function run(call: Call): Promise<ExitStatus> {
  if (!/\.xlsx$/i.test(outputFile(call))) {
    throw new Refusal('--output', [{ cause: 'cli.error.extension', terms: { choices: '.xlsx' } }])
  }
  await writeOutput(call, await writeTemplate(await call.terminal.translator()))
  return 0
}
