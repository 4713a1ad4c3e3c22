import { compareProjects } from '../../compare/compare'
import { comparisonJson, comparisonListings, comparisonSummary } from '../../studies/design/comparison'
import { hasProvisional } from '../../studies/design/listing'
import type { Call, ExitStatus } from '../command'
import { openInput } from '../files'
import { DOUBT, listingLines, paragraphs } from '../listing'

export async function run(call: Call): Promise<ExitStatus> {
  const { files, options, terminal } = call
  const comparison = compareProjects(await openInput(call, files[0]), await openInput(call, files[1]))
  if (options.json) {
    terminal.printJson(comparisonJson(comparison))
    return 0
  }
  const say = await terminal.translator()
  const listings = comparisonListings(say, comparison)
  const doubts = listings.some(hasProvisional) ? [`${DOUBT} ${say.t('design.compare.provisional')}`] : []
  terminal.print(paragraphs(...listings.map(listingLines), doubts, [comparisonSummary(say, comparison)]))
  return 0
}
