import { billOfMaterials } from '../../../calc/design/materials'
import { cabinetsListing } from '../../studies/design/cabinets'
import { hasProvisional } from '../../studies/design/listing'
import { groupsListing, materialNotes, omissionWords, totalsListing } from '../../studies/design/materials'
import { materialsWorkbook } from '../../studies/design/materials-workbook'
import { Refusal, type Call, type ExitStatus } from '../command'
import { openInput, outputFile, writeOutput } from '../files'
import { DOUBT, listingLines, paragraphs } from '../listing'

export async function run(call: Call): Promise<ExitStatus> {
  const { options, terminal } = call
  const bill = billOfMaterials(await openInput(call))
  if (options.output !== undefined) {
    if (!/\.xlsx$/i.test(outputFile(call))) {
      throw new Refusal('--output', [{ cause: 'cli.error.extension', terms: { choices: '.xlsx' } }])
    }
    await writeOutput(call, await materialsWorkbook(await terminal.translator(), bill))
  }
  if (options.json) {
    terminal.printJson(bill)
    return 0
  }
  const say = await terminal.translator()
  const omissions = omissionWords(say, bill).map((omission) => `  ${omission}`)
  const cabinets = cabinetsListing(say, bill.cabinets)
  terminal.print(
    paragraphs(
      cabinets ? listingLines(cabinets) : [],
      cabinets && hasProvisional(cabinets) ? [`${DOUBT} ${say.t('design.cabinets.provisional')}`] : [],
      listingLines(groupsListing(say, bill, 'byTrack')),
      listingLines(groupsListing(say, bill, 'byStation')),
      listingLines(totalsListing(say, bill)),
      materialNotes(say),
      omissions.length > 0 ? [say.t('design.materials.incomplete'), ...omissions] : [],
    ),
  )
  return 0
}
