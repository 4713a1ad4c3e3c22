import { headroomOf } from '../../../calc/design/headroom'
import { survey } from '../../../calc/survey'
import { headroomDoubts, headroomListing, headroomMethod } from '../../studies/design/headroom'
import type { Problem } from '../../project/problems/problem'
import { Refusal, type Call, type ExitStatus } from '../command'
import { openInput } from '../files'
import { DOUBT, listingLines, paragraphs } from '../listing'
import { textsOption } from '../options'

export async function run(call: Call): Promise<ExitStatus> {
  const { options, terminal } = call
  const project = await openInput(call)
  const asked = textsOption(call, 'circuit')
  const circuits = project.circuits.filter(({ id }) => asked.length === 0 || asked.includes(id))
  const unknown = asked
    .filter((text) => !circuits.some(({ id }) => id === text))
    .map((text): Problem => ({ cause: 'cli.error.noSuchCircuit', terms: { text } }))
  if (unknown.length > 0) throw new Refusal('--circuit', unknown)
  const line = survey(project)
  const found = circuits.map((circuit) => headroomOf(line, circuit))
  if (options.json) {
    terminal.printJson({ circuits: found })
    return 0
  }
  const say = await terminal.translator()
  const doubts = headroomDoubts(say, found)
  terminal.print(
    paragraphs(
      listingLines(headroomListing(say, found)),
      doubts ? [`${DOUBT} ${doubts}`] : [],
      headroomMethod(say, found),
    ),
  )
  return 0
}
