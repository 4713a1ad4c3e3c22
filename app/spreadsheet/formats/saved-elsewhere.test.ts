import { readFileSync } from 'node:fs'
import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { openDocument } from '../../open'
import { struckOut } from '../../project/cells/marks'
import { openSheets } from './open'

const fixture = (path) => readFileSync(new URL(`../../../tests/fixtures/${path}`, import.meta.url))
const saved = (name) => openDocument(fixture(`spreadsheets/saved-elsewhere/${name}`))
const causesOf = (bytes) =>
  openDocument(bytes).then(
    () => [],
    ({ problems }) => problems.map(({ cause }) => cause),
  )

test.each(['html-table.xls', 'mac-roman.csv'])('%s reads as it was meant', async (name) => {
  const [read, meant] = await Promise.all([saved(name), saved(`meant/${name.replace('xls', 'csv')}`)])
  expect(read.project.circuits).toEqual(meant.project.circuits)
})

test('an unusual code page is told', async () => {
  expect((await saved('mac-roman.csv')).notes).toContainEqual({
    cause: 'file.codePage',
    terms: { codePage: 'Macintosh', text: 'Forlì' },
  })
})

test('an HTML table keeps its merges, hidden rows, marks and exact numbers', async () => {
  const [sheet] = await openSheets(
    strToU8(`<style>.gone{text-decoration:line-through}</style><TABLE><!-- <td>no -->
      <tr><td rowspan=2>Forl&igrave;<td>250<sup>1</sup><td x:num="1350.4">1.350
      <tr style='display:none'><td class=gone>900<td>a<br>b &amp;&#32;c</table>`),
  )
  expect(sheet.load().rows).toMatchObject([
    { number: 1, cells: ['Forlì', '250¹', { value: 1350.4 }] },
    { number: 2, cells: ['Forlì', struckOut('900'), 'a\nb & c'], hidden: true },
  ])
})

const XML = `<?xml version="1.0"?><Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
  <Styles><Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style>
  <Style ss:ID="km"><NumberFormat ss:Format="0\\+000"/></Style></Styles>
  <Worksheet ss:Name="CdB"><Table><Column ss:Index="2" ss:Hidden="1"/>
  <Row><Cell ss:MergeDown="1"><Data ss:Type="String">pari</Data><Comment><Data>no</Data></Comment></Cell>
  <Cell ss:Index="3" ss:StyleID="km"><Data ss:Type="Number">12350</Data></Cell></Row>
  <Row><Cell ss:Index="2" ss:StyleID="gone"><Data ss:Type="Number">900</Data></Cell></Row>
  <Row ss:Index="5" ss:Hidden="1"><Cell><Data ss:Type="Error">#REF!</Data></Cell></Row>
  </Table></Worksheet></Workbook>`

test('an XML Spreadsheet 2003 keeps its gaps, merges, formats and marks', async () => {
  const [sheet] = await openSheets(strToU8(XML))
  const { rows, hiddenColumns } = sheet.load()
  expect([sheet.name, hiddenColumns]).toEqual(['CdB', new Set([1])])
  expect(rows.map(({ number, cells, hidden }) => [number, hidden, ...cells])).toEqual([
    [1, false, 'pari', undefined, { type: 'number', value: 12350, shown: '12+350' }],
    [2, false, 'pari', struckOut('900')],
    [5, true, { type: 'error', shown: '#REF!' }],
  ])
})

test('a signed report in base64 twice opens as the report does', async () => {
  const envelope = fixture('reports/0.1.0.pdf.p7m')
  const inBase64 = (bytes) => Buffer.from(bytes.toString('base64').replace(/.{64}/g, '$&\r\n'))
  expect(await openDocument(inBase64(inBase64(envelope)))).toEqual(await openDocument(envelope))
})

const encryptedOds = {
  'META-INF/manifest.xml': strToU8('<manifest:encryption-data/>'),
  'encrypted-package': strToU8('x'),
}

test.each([
  ['a .tsd', Buffer.from('3011060b2a864886f70d010910011fa0023000', 'hex'), 'file.timeStamped'],
  [
    'an .m7m',
    strToU8(
      'Mime-Version: 1.0\nContent-Type: multipart/mixed; boundary="b"\n\n--b\nContent-Type: application/pkcs7-mime\n\n',
    ),
    'file.timeStamped',
  ],
  ['an ODS that is encrypted whole', zipSync(encryptedOds), 'sheet.protected'],
  ['another program’s JSON', strToU8('{"name":"a","version":"1","packages":{}}'), 'file.otherJson'],
  ['a result of check', strToU8('{"verdict":"pass","counts":{},"circuits":[{}],"checks":[]}'), 'file.otherJson'],
  ['an HTML table that is cut short', strToU8('<table><tr><td>CdB<tr><td>101'), 'sheet.damaged'],
  ['an XML workbook that is cut short', strToU8(XML.slice(0, -40)), 'sheet.damaged'],
  ['a page with no table', strToU8('<html><p>CdB</p></html>'), 'sheet.notASpreadsheet'],
  ['a CSV of 5.1 million cells', strToU8(`${'1;'.repeat(999)}1\n`.repeat(5100)), 'sheet.tooManyCells'],
])('%s is refused with its one cause', async (_, bytes, cause) => {
  expect(await causesOf(bytes)).toEqual([cause])
})
