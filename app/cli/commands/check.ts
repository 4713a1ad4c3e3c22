import { verify } from '../../../calc/verify'
import { resultJson } from '../../checks/json'
import { exitStatusOf, type Call, type ExitStatus } from '../command'
import { openInput } from '../files'

export async function run(call: Call): Promise<ExitStatus> {
  const { options, terminal } = call
  const project = await openInput(call)
  const workOut = options.working ? (await import('../../../calc/working/worksheet')).workOutMany() : undefined
  if (options.json) {
    const { verdict, pieces } = resultJson(project, workOut)
    for (const piece of pieces) terminal.streams.out(piece)
    return exitStatusOf(verdict)
  }
  const verification = verify(project, workOut)
  const { verificationLines } = await import('../verification')
  terminal.print(verificationLines(await terminal.translator(), project, verification, Boolean(options.notes)))
  return exitStatusOf(verification.verdict)
}
