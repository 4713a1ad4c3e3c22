import { DECIMAL_MARKS } from '../../project/cells/parsed'
import { projectFaults } from '../../project/consistency'
import { readFileBytes } from '../../project/disk/read'
import { CIRCUIT_FIELDS } from '../../project/fields/circuit-fields'
import { writeProject } from '../../project/write'
import { documentKind } from '../../open'
import { openSheets } from '../../spreadsheet/formats/open'
import { mergeTable } from '../../spreadsheet/merge'
import type { Mapping } from '../../spreadsheet/table/columns'
import { listChanges } from '../../spreadsheet/update/changes'
import { readAsBefore, type Recalled } from '../../spreadsheet/update/recall'
import { rememberList } from '../../spreadsheet/update/source'
import { changeListings, countWords, verdictWords } from '../../spreadsheet/update/words'
import { changeJson, comparisonJson } from '../../studies/design/comparison'
import { idList } from '../../studies/design/id-list'
import type { Project } from '../../../calc/project/project'
import { describeProblem } from '../../project/problems/describe'
import { concerning, Refusal, type Call, type ExitStatus } from '../command'
import { openInput, outputFile, writeOutput } from '../files'
import { listingLines, paragraphs } from '../listing'
import { choiceOption, textOption, textsOption } from '../options'

const COLUMN = /^([a-z]{1,3})=([\w.]+)(?::(.+))?$/i
const NOT_READ = 'none'

/** `D=feedCableM`, `E=lengthM:km` or `F=none`. */
function mappingOption(call: Call): Mapping {
  const choices = [...CIRCUIT_FIELDS.map(({ path }) => path), NOT_READ]
  const mapping: Mapping = {}
  for (const text of textsOption(call, 'column')) {
    const [, letters, path = '', unit] = COLUMN.exec(text) ?? []
    if (!letters) throw new Refusal('--column', [{ cause: 'update.cli.badColumn', terms: { text } }])
    if (!choices.includes(path)) {
      throw new Refusal('--column', [{ cause: 'cli.error.choice', terms: { text: path, choices: choices.join(', ') } }])
    }
    mapping[letters.toUpperCase()] = { path: path === NOT_READ ? null : path, unit }
  }
  return mapping
}

async function readList(call: Call, file: string, project: Project): Promise<Recalled> {
  const mapping = mappingOption(call)
  const given = { sheet: textOption(call, 'sheet'), decimal: choiceOption(call, 'decimal', DECIMAL_MARKS), mapping }
  const kinds = new Map(project.circuits.map(({ id, kind }) => [id, kind]))
  const recalled = await concerning(file, async () => {
    const bytes = await readFileBytes(file)
    if (documentKind(bytes, file) !== 'spreadsheet') throw new Refusal(file, [{ cause: 'update.cli.notAList' }])
    return readAsBefore(await openSheets(bytes), project.source ?? {}, given, { kindOf: (id) => kinds.get(id) })
  })
  const { table, doubts } = recalled
  const text = Object.keys(mapping).find((letters) => !table.columns.some((column) => column.letters === letters))
  if (text !== undefined) throw new Refusal('--column', [{ cause: 'update.cli.noSuchColumn', terms: { text } }])
  if (doubts.length > 0) throw new Refusal(file, [...doubts, { cause: 'update.cli.settle' }])
  if (table.problems.length > 0) throw new Refusal(file, table.problems)
  if (table.circuits.length === 0) throw new Refusal(file, [{ cause: 'update.noCircuits' }])
  return recalled
}

export async function run(call: Call): Promise<ExitStatus> {
  const { files, options, terminal } = call
  if (!/\.binario$/i.test(outputFile(call))) {
    throw new Refusal('--output', [{ cause: 'cli.error.extension', terms: { choices: '.binario' } }])
  }
  // The options describe the revised list, even where the project is itself a spreadsheet.
  const before = await openInput({ ...call, options: {} })
  const file = files[1] ?? ''
  const { table, choices, differences } = await readList(call, file, before)
  const remove = new Set(options.removeAbsent ? before.circuits.map(({ id }) => id) : [])
  const merged = mergeTable(before, table, 'update', remove)
  const project = rememberList(merged.project, { file, table, choices }, 'revised')
  const problems = [...merged.problems, ...projectFaults(project)]
  if (problems.length > 0) throw new Refusal(file, problems)

  const notes = [...differences, ...merged.notes, ...table.notes]
  await terminal.complain(file, notes, 'note')
  const changes = listChanges(before, project)
  await writeOutput(call, writeProject(project))
  const say = await terminal.translator()
  const { absent } = merged
  if (options.json) {
    const { verdicts, ...comparison } = changes
    terminal.printJson({
      ...comparisonJson(comparison),
      absent,
      verdicts: verdicts.map(changeJson),
      notes: notes.map((note) => ({ ...note, text: describeProblem(say, note) })),
    })
    return 0
  }
  const ids = { count: absent.length, ids: idList(say, absent) }
  terminal.print(
    paragraphs(
      ...changeListings(say, project, changes).map(listingLines),
      absent.length > 0 ? [say.t(options.removeAbsent ? 'update.cli.removed' : 'update.cli.kept', ids)] : [],
      [`${countWords(say, merged)}. ${verdictWords(say, changes)}`],
    ),
  )
  return 0
}
