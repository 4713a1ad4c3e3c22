import { writeFileSafely } from '../../project/disk/write'
import { writeProject } from '../../project/write'
import { DETAILS } from '../../report/chapter'
import { writeReport } from '../../report/write'
import { concerning, exitStatusOf, Refusal, type Call, type ExitStatus } from '../command'
import { openInput, outputFile, writeOutput } from '../files'
import { choiceOption, textOption, textsOption } from '../options'
import type { Streams } from '../terminal'
import { verdictLine } from '../verification'

const CLEAR_LINE = '\r\u001b[K'
/** In a log, where a line cannot be rewritten, progress is worth a line only once the wait is noticeable. */
const LOG_EVERY_MS = 1000

function progressOn(streams: Streams): (fraction: number, stage: string) => void {
  let toldAt = Date.now()
  return (fraction, stage) => {
    const line = `${Math.floor(fraction * 100)} % ${stage}`
    if (streams.interactive()) return streams.err(CLEAR_LINE + line)
    if (Date.now() - toldAt < LOG_EVERY_MS) return
    toldAt = Date.now()
    streams.err(`${line}\n`)
  }
}

export async function run(call: Call): Promise<ExitStatus> {
  const { terminal } = call
  const { streams, language } = terminal
  const issueFile = textOption(call, 'issue')
  if (issueFile !== undefined && !/\.binario$/i.test(issueFile))
    throw new Refusal('--issue', [{ cause: 'revision.notAProjectFile' }])
  const project = await openInput(call)
  const circuits = textsOption(call, 'circuit')
  const earlierFile = textOption(call, 'compareWith')
  const earlier = earlierFile === undefined ? undefined : await openInput(call, earlierFile)
  const { bytes, verdict, warnings, issues } = await writeReport(project, {
    language,
    detail: choiceOption(call, 'detail', DETAILS),
    circuits: circuits.length > 0 ? circuits : undefined,
    include: [...textsOption(call, 'include'), ...(earlier ? ['comparison'] : [])],
    only: textOption(call, 'only'),
    earlier,
    onProgress: progressOn(streams),
  }).finally(() => streams.interactive() && streams.err(CLEAR_LINE))
  if (issueFile !== undefined && !issues) throw new Refusal('--issue', [{ cause: 'revision.notAnIssue' }])
  await terminal.complain('binario', warnings, 'note')
  const others = earlierFile === undefined ? [] : [earlierFile]
  await writeOutput(call, bytes, [...call.files, ...others])
  if (issueFile !== undefined) {
    // It may be the project that was read, since the user named it. Nothing else is written over.
    const inputs = [outputFile(call), ...others]
    await concerning('binario', () => writeFileSafely(issueFile, writeProject({ ...project, issues }), { inputs }))
    await terminal.tell('cli.written', { file: issueFile })
  }
  terminal.print([verdictLine(await terminal.translator(), { verdict })])
  return exitStatusOf(verdict)
}
