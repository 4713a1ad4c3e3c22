import { projectFaults } from '../../project/consistency'
import { readFileBytes } from '../../project/disk/read'
import { listNamed } from '../../project/lists'
import { writeProject } from '../../project/write'
import { documentKind } from '../../open'
import { openSheets } from '../../spreadsheet/formats/open'
import { mergeBook } from '../../spreadsheet/merge'
import type { Book } from '../../spreadsheet/read'
import { vocabularyOf } from '../../spreadsheet/table/vocabulary'
import { listChanges } from '../../spreadsheet/update/changes'
import { readAsBefore, type Recalled } from '../../spreadsheet/update/recall'
import { rememberList, type Choices } from '../../spreadsheet/update/source'
import { absentWords, changeListings, countWords, verdictWords } from '../../spreadsheet/update/words'
import { changeJson, comparisonJson } from '../../studies/design/comparison'
import { idList } from '../../studies/design/id-list'
import type { Project } from '../../../calc/project/project'
import { describeProblem } from '../../project/problems/describe'
import { concerning, Refusal, type Call, type ExitStatus } from '../command'
import { openInput, outputFile, writeOutput } from '../files'
import { listingLines, paragraphs } from '../listing'
import { textsOption } from '../options'
import { NOT_READ, sheetChoices } from '../sheet-choices'

const COLUMN = /^(?:(.+)!)?([a-z]{1,3})=([\w.]+)(?::(.+))?$/i

/** `D=feedCableM`, `E=lengthM:km` or `F=none`, and `Segnali!C=at` for a sheet other than the main one. */
function columnOptions(call: Call): { sheet?: string; letters: string; path: string; unit?: string }[] {
  return textsOption(call, 'column').map((text) => {
    const [, sheet, letters, path = '', unit] = COLUMN.exec(text) ?? []
    if (!letters) throw new Refusal('--column', [{ cause: 'update.cli.badColumn', terms: { text } }])
    return { sheet, letters: letters.toUpperCase(), path, unit }
  })
}

function givenChoices(call: Call): Choices {
  const { sheets = {}, ...given } = sheetChoices(call)
  for (const { sheet, letters, path, unit } of columnOptions(call)) {
    const layout = sheet === undefined ? given : (sheets[sheet] ??= {})
    layout.mapping = { ...layout.mapping, [letters]: { path: path === NOT_READ ? null : path, unit } }
  }
  return { ...given, sheets }
}

/** Which fields a column may give is known only once its sheet's list is. */
function refuseUnknownColumns(call: Call, { sheets }: Book): void {
  for (const { sheet, letters, path } of columnOptions(call)) {
    const { table, list: key } = sheets.find((each) => (sheet === undefined ? each.isMain : each.key === sheet)) ?? {}
    const list = listNamed(key)
    const choices = [...(list ? vocabularyOf(list).fields : []).map((field) => field.path), NOT_READ]
    if (list && !choices.includes(path)) {
      throw new Refusal('--column', [{ cause: 'cli.error.choice', terms: { text: path, choices: choices.join(', ') } }])
    }
    if (table?.columns.some((column) => column.letters === letters)) continue
    const text = sheet === undefined ? letters : `${sheet}!${letters}`
    throw new Refusal('--column', [{ cause: 'update.cli.noSuchColumn', terms: { text } }])
  }
}

async function readList(call: Call, file: string, project: Project): Promise<Recalled> {
  const given = givenChoices(call)
  const recalled = await concerning(file, async () => {
    const bytes = await readFileBytes(file)
    if (documentKind(bytes, file) !== 'spreadsheet') throw new Refusal(file, [{ cause: 'update.cli.notAList' }])
    return readAsBefore(await openSheets(bytes), project.source ?? {}, given, { project, name: file })
  })
  const { book, doubts } = recalled
  refuseUnknownColumns(call, book)
  if (doubts.length > 0) throw new Refusal(file, [...doubts, { cause: 'update.cli.settle' }])
  if (book.problems.length > 0) throw new Refusal(file, book.problems)
  if (Object.keys(book.lists).length === 0) throw new Refusal(file, [{ cause: 'update.noCircuits' }])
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
  const { book, choices, differences } = await readList(call, file, before)
  const kept = mergeBook(before, book, 'update')
  const remove = new Set([...kept.absent, ...kept.absentRows.map(({ key }) => key)])
  const merged = options.removeAbsent ? mergeBook(before, book, 'update', remove) : kept
  const project = rememberList(merged.project, { file, book, choices }, 'revised')
  const problems = [...merged.problems, ...projectFaults(project)]
  if (problems.length > 0) throw new Refusal(file, problems)

  const notes = [...differences, ...merged.notes, ...book.notes]
  await terminal.complain(file, notes, 'note')
  const changes = listChanges(before, project)
  await writeOutput(call, writeProject(project))
  const say = await terminal.translator()
  const { absent, absentRows } = merged
  if (options.json) {
    const { verdicts, results, ...comparison } = changes
    terminal.printJson({
      ...comparisonJson(comparison),
      absent,
      absentRows: absentRows.map(({ list, name }) => ({ list, name })),
      verdicts: verdicts.map(changeJson),
      results: results.map(changeJson),
      notes: notes.map((note) => ({ ...note, text: describeProblem(say, note) })),
    })
    return 0
  }
  const names = [...absent, ...absentRows.map((row) => absentWords(say, row))]
  const ids = { count: names.length, ids: idList(say, names) }
  terminal.print(
    paragraphs(
      ...changeListings(say, project, changes).map(listingLines),
      names.length > 0 ? [say.t(options.removeAbsent ? 'update.cli.removed' : 'update.cli.kept', ids)] : [],
      [`${countWords(say, merged)}. ${verdictWords(say, changes)}`],
    ),
  )
  return 0
}
