import { verify } from '../../../calc/verify'
import { resultJson } from '../../checks/json'
import { exitStatusOf, type Call, type ExitStatus } from '../command'
import { openInput } from '../files'

export async function run(call: Call): Promise<ExitStatus> {
  const { options, terminal } = call
  const project = await openInput(call)
  const verification = options.working ? (await import('../../../calc/explain')).explain(project) : verify(project)
  if (options.json) for (const piece of resultJson(project, verification)) terminal.streams.out(piece)
  else
    terminal.print(
      (await import('../verification')).verificationLines(await terminal.translator(), project, verification),
    )
  return exitStatusOf(verification.verdict)
}
