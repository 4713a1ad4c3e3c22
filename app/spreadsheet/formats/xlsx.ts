import { strFromU8, strToU8, zipSync } from 'fflate'
import { InputError } from '../../project/problems/problem'
import { damaged, MAX_CELLS, MAX_ROWS, tooManyCells, tooManyRows, type Sheet, type SheetEntry } from '../sheet'
import { isHidden, parseExcel, rowsOf } from './excel'
import { countTags, surveySheet, type Survey } from './xlsx-survey'
import type { ZipEntry } from './zip'

const WORKSHEET = /^xl\/worksheets\/[^/]+\.xml$/i
const CONTENTS = '[Content_Types].xml'
const RELATIONS = /^xl\/_rels\/workbook\d*\.xml\.rels$/i
/** All that values need besides. Pictures, comments, links to other files and macros are never unpacked. */
const COMMON = /^(?:_rels\/\.rels|xl\/(?:workbook|styles|sharedStrings)\d*\.xml)$/i

/** A cell takes up to four tags, and so does a shared text. */
const MAX_TAGS = 4 * MAX_CELLS
const MAX_COMMON_TAGS = 20 * MAX_ROWS
/** Of all the sheets' first rows together. */
const MAX_TOP_TAGS = 3_000_000

type Parts = Record<string, Uint8Array>

/** The list of contents loses what is left out, or SheetJS would go looking for it. */
function pack(parts: Parts): Uint8Array {
  const names = new Set(Object.keys(parts).map((name) => `/${name.toLowerCase()}`))
  const tags = strFromU8(parts[CONTENTS] ?? new Uint8Array()).split('<')
  const kept = tags.filter((tag) => {
    const name = /PartName=["']([^"']*)/.exec(tag)?.[1]?.toLowerCase()
    return name === undefined || names.has(name) || WORKSHEET.test(name.slice(1))
  })
  return zipSync({ ...parts, [CONTENTS]: strToU8(kept.join('<')) }, { level: 0 })
}

function partOf(relations: string, id: string | undefined): string | undefined {
  const relation = relations.split('<').find((tag) => tag.includes(`Id="${id}"`) || tag.includes(`Id='${id}'`))
  const target = /Target=["']([^"']*)/.exec(relation ?? '')?.[1]
  return target && `xl/${target.replace(/^\/?xl\//, '')}`
}

/** SheetJS is handed a new archive of only what has been measured, and only the chosen sheet is read to its end. */
export function openXlsx(entries: Map<string, ZipEntry>): SheetEntry[] {
  const common: Parts = {}
  const tops: Parts = {}
  const surveys = new Map<string, Survey & { xml: Uint8Array }>()
  for (const { name, bytes } of entries.values()) {
    if (name === CONTENTS || RELATIONS.test(name) || COMMON.test(name)) common[name] = bytes()
    if (!WORKSHEET.test(name)) continue
    const xml = bytes()
    const survey = surveySheet(xml, { tags: MAX_TAGS, filledRows: MAX_ROWS })
    surveys.set(name, { ...survey, xml })
    tops[name] = survey.top
  }
  if (surveys.size === 0) throw new InputError([{ cause: 'sheet.notASpreadsheet' }])
  const tagsIn = (parts: Parts): number => Object.values(parts).reduce((sum, xml) => sum + countTags(xml), 0)
  if (tagsIn(common) > MAX_COMMON_TAGS || tagsIn(tops) > MAX_TOP_TAGS) throw tooManyCells()

  const preview = parseExcel(pack({ ...common, ...tops }))
  const relations = new TextDecoder().decode(Object.entries(common).find(([name]) => RELATIONS.test(name))?.[1])
  return preview.SheetNames.map((name, index) => {
    const part = partOf(relations, (preview.Workbook?.Sheets?.[index] as { id?: string } | undefined)?.id) ?? ''
    const survey = surveys.get(part)
    // SheetJS leaves out a sheet that it fails to read, where a silent gap would pass for an empty sheet.
    if (survey && !preview.Sheets[name]) throw damaged(name)
    const top = rowsOf(preview, name)
    function load(): Sheet {
      if (!survey) return { rows: top }
      const { xml, filledRows, cells, tags, hiddenRows, hiddenColumns } = survey
      if (filledRows > MAX_ROWS) throw tooManyRows()
      if (cells > MAX_CELLS || tags > MAX_TAGS) throw tooManyCells()
      const book = survey.top === xml ? preview : parseExcel(pack({ ...common, [part]: xml }), { sheets: name })
      if (!book.Sheets[name]) throw damaged(name)
      const rows = book === preview ? top : rowsOf(book, name)
      for (const row of rows) row.hidden = hiddenRows.has(row.number)
      return { rows, hiddenColumns }
    }
    return { name, hidden: isHidden(preview, index), top, load }
  })
}
