import { strFromU8, unzipSync } from 'fflate'
import { expect, it } from 'vitest'
import { LANGUAGES } from '../../messages/entry'
import { translator } from '../../messages/translator'
import { writeTemplate } from '../write'
import { packWorkbook } from './workbook'

// Excel repairs a file that other programs open without a word. These are its demands, from ECMA-376 part 1.

const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, xml]) => [path, strFromU8(xml)]))
const all = (xml, pattern) => [...xml.matchAll(pattern)].map(([, found]) => found)

function childrenOfRoot(xml) {
  let depth = 0
  return [...xml.matchAll(/<(\/?)(\w+)[^>]*?(\/?)>/g)].flatMap(([, closes, name, isEmpty]) => {
    const isChild = !closes && depth === 1
    depth += closes ? -1 : isEmpty ? 0 : 1
    return isChild ? name : []
  })
}

const columns = [
  { title: 'A & <B>', entries: ['bell\u0007 \r\n _x0041_ \uffff', { value: NaN }], shaded: true },
  { title: 'n', entries: [{ value: 1e-7, decimals: 40 }] },
]
const parts = partsOf(packWorkbook([{ name: 'Nell’elenco: a/b', columns, list: true, form: true }]))
const sheet = parts['xl/worksheets/sheet1.xml']

it('writes elements in the order of the schema', () => {
  expect(childrenOfRoot(parts['xl/workbook.xml']).join(' ')).toBe('bookViews sheets definedNames')
  expect(childrenOfRoot(sheet).join(' ')).toBe(
    'dimension sheetViews cols sheetData autoFilter printOptions pageSetup ignoredErrors',
  )
  expect(childrenOfRoot(parts['xl/styles.xml']).join(' ')).toBe(
    'numFmts fonts fills borders cellStyleXfs cellXfs cellStyles',
  )
})

it('names the range of a filter', () => {
  expect(sheet).toContain('<autoFilter ref="A1:B3"/>')
  expect(parts['xl/workbook.xml']).toContain(`localSheetId="0" hidden="1">'Nell’elenco- a-b'!$A$1:$B$3<`)
})

it('spells what XML cannot hold, and refers only to styles that exist', () => {
  expect(all(parts['xl/sharedStrings.xml'], /preserve">(.*?)<\/t>/gs)).toEqual([
    'A &amp; &lt;B&gt;',
    'n',
    'bell_x0007_ _x000D_\n _x005F_x0041_ _xFFFF_',
    'NaN',
  ])
  const [count] = all(parts['xl/styles.xml'], /<cellXfs count="(\d+)"/g)
  expect(Math.max(...all(sheet, / s="(\d+)"/g))).toBeLessThan(Number(count))
})

it.each(LANGUAGES)('gives each list a sheet name that Excel accepts, in %s', async (language) => {
  const names = all(partsOf(await writeTemplate(translator(language)))['xl/workbook.xml'], /<sheet name="(.*?)"/g)
  expect(names.filter((name) => !/^(?!'|history$)[^\\/?*[\]:]{1,31}(?<!')$/i.test(name))).toEqual([])
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length)
})

it('refuses more rows than Excel has', () => {
  expect(() => packWorkbook([{ name: 'x', columns: [{ title: 'x', entries: Array(2 ** 20) }] }])).toThrow()
})
