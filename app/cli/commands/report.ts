import { DETAILS } from '../../report/chapter'
import { writeReport } from '../../report/write'
import { exitStatusOf, type Call, type ExitStatus } from '../command'
import { openInput, writeOutput } from '../files'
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
  const project = await openInput(call)
  const circuits = textsOption(call, 'circuit')
  const earlierFile = textOption(call, 'compareWith')
  const earlier = earlierFile === undefined ? undefined : await openInput(call, earlierFile)
  const { bytes, verdict, warnings } = await writeReport(project, {
    language,
    detail: choiceOption(call, 'detail', DETAILS),
    circuits: circuits.length > 0 ? circuits : undefined,
    include: [...textsOption(call, 'include'), ...(earlier ? ['comparison'] : [])],
    only: textOption(call, 'only'),
    earlier,
    onProgress: progressOn(streams),
  }).finally(() => streams.interactive() && streams.err(CLEAR_LINE))
  await terminal.complain('binario', warnings, 'note')
  await writeOutput(call, bytes, earlierFile === undefined ? call.files : [...call.files, earlierFile])
  terminal.print([verdictLine(await terminal.translator(), { verdict })])
  return exitStatusOf(verdict)
}
