import { writeCrewWorkbook } from '../../studies/field-work/crew-workbook'
import { Refusal, type Call, type ExitStatus } from '../command'
import { openInput, outputFile, writeOutput } from '../files'

export async function run(call: Call): Promise<ExitStatus> {
  if (!/\.xlsx$/i.test(outputFile(call))) {
    throw new Refusal('--output', [{ cause: 'cli.error.extension', terms: { choices: '.xlsx' } }])
  }
  await writeOutput(call, writeCrewWorkbook(await openInput(call), await call.terminal.translator()))
  return 0
}
