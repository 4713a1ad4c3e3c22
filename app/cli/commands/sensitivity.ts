import { sensitivityOf } from '../../../calc/field-work/sensitivity'
import { doubtsAmong } from '../../studies/design/headroom'
import { methodWords, sensitivityListing, summaryWords } from '../../studies/field-work/sensitivity'
import { Refusal, type Call, type ExitStatus } from '../command'
import { openInput } from '../files'
import { DOUBT, listingLines, paragraphs } from '../listing'
import { circuitNamed, solvedCircuit } from '../solved-circuit'

export async function run(call: Call): Promise<ExitStatus> {
  const { options, terminal } = call
  const project = await openInput(call)
  const { id } = await solvedCircuit(call, project)
  const found = sensitivityOf(project, circuitNamed(project, id))
  if (!found) throw new Refusal('--circuit', [{ cause: 'note.notFinite' }])
  if (options.json) {
    terminal.printJson(found)
    return 0
  }
  const say = await terminal.translator()
  const doubts = doubtsAmong(say, [found])
  terminal.print(
    paragraphs(
      [say.t('fieldWork.sensitivity.of', { id }), summaryWords(say, found)],
      listingLines(sensitivityListing(say, found)),
      doubts ? [`${DOUBT} ${doubts}`] : [],
      [methodWords(say)],
    ),
  )
  return 0
}
