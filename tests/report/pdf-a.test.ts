import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SaxesParser } from 'saxes'
import { beforeAll, expect, it } from 'vitest'
import { openDocument } from '../../app/open'
import { writeReport } from '../../app/report/write'
import { temporaryFolder } from '../temporary-folder'
import { describeWith, onPath } from '../window/harness'
import { FIRM, logo, projectOf, TOO_SHORT } from './projects'

// The rules of PDF/A-3b (ISO 19005-3, by clause) that bear on what a report holds. qpdf reads the file.

const TITLE = 'Città <A & B>\u0007 (北)'
const PROJECT = projectOf([FIRM, TOO_SHORT], { title: TITLE, titleBlock: { logo: logo('transparent.png') } })
const OPTIONS = { language: 'it', detail: 'full', date: new Date(Date.UTC(2026, 2, 9, 10, 30)) } as const

/** qpdf exits with an error or a warning for any fault of syntax, cross-reference or stream length. */
function qpdf(pdf: Uint8Array, ...flags: string[]): Buffer {
  const folder = temporaryFolder()
  writeFileSync(join(folder, 'report.pdf'), pdf)
  return execFileSync('qpdf', ['report.pdf', ...flags], { cwd: folder, maxBuffer: 2 ** 28 })
}

/** A font program's tables, by name. */
function tablesOf(font: Buffer): Record<string, Buffer> {
  const entries = Array.from({ length: font.readUInt16BE(4) }, (_, index) => font.subarray(12 + 16 * index))
  return Object.fromEntries(
    entries.map((entry) => [entry.toString('latin1', 0, 4), font.subarray(entry.readUInt32BE(8))]),
  )
}

describeWith({ qpdf: onPath('qpdf') }, 'the report as PDF/A-3b', () => {
  let pdf: Buffer
  let objects
  const object = (reference: string) => objects[`obj:${reference}`] ?? objects[reference]
  const at = (reference: string) => object(reference).value ?? object(reference).stream.dict
  const stream = (reference: string) => Buffer.from(object(reference).stream.data, 'base64')
  const catalogue = () => at(at('trailer')['/Root'])
  const all = (key: string, value: string) => Object.keys(objects).filter((each) => at(each)[key] === value)
  const read = () => (objects ??= JSON.parse(String(qpdf(pdf, '--json', '--json-stream-data=inline'))).qpdf[1])
  const rule = (title: string, body: () => unknown) => it(title, () => (read(), body()))

  beforeAll(async () => {
    pdf = Buffer.from((await writeReport(PROJECT, OPTIONS)).bytes)
  })

  rule('6.1: header, trailer, cross-references, objects and streams are well formed', () => {
    const text = pdf.toString('latin1')
    expect(String(qpdf(pdf, '--check'))).toContain('No syntax or stream encoding errors')
    expect(text).toMatch(/^%PDF-1\.7\n%[\x80-\xff]{4}/)
    expect(text).toMatch(/\nxref\n0 \d+\n[^]*\n%%EOF\n?$/)
    expect(at('trailer')['/ID']).toHaveLength(2)
    expect(text.match(/\n\d+ 0 obj\n/g)).toHaveLength(Object.keys(objects).length - 1)
    const streams = [...text.matchAll(/\n\/Length (\d+)\n(?:(?!\nendobj)[^])*?>>\nstream\n/g)]
    expect(streams).toHaveLength(Object.keys(objects).filter((each) => objects[each].stream).length)
    for (const found of streams) {
      expect(text.startsWith('\nendstream\nendobj\n', found.index + found[0].length + Number(found[1]))).toBe(true)
    }
    expect(new Set(text.match(/(?<=\n\/Filter )\/\w+/g))).toEqual(new Set(['/FlateDecode']))
    expect(at(catalogue()['/Names'])['/Dests']).not.toHaveProperty('/Limits')
    expect(at(catalogue()['/Outlines'])['/Count']).toBeGreaterThan(5)
  })

  rule('6.1 to 6.11: it has none of the keys that the standard forbids', () => {
    const forbidden = `Encrypt FFilter FDecodeParms TR TR2 HTP Alternates OPI Interpolate Ref PS AA JavaScript JS
      AcroForm XFA NeedsRendering OCProperties AlternatePresentations PresSteps Requirements Perms CIDSet`.split(/\s+/)
    const dictionaries = JSON.stringify(Object.keys(objects).map(at))
    expect(forbidden.filter((key) => dictionaries.includes(`"/${key}":`))).toEqual([])
  })

  rule('6.2.2 and 6.2.4: pages use standard operators, their own resources, and only RGB or grey', () => {
    for (const page of all('/Type', '/Page').map(at)) {
      const content = stream(page['/Contents']).toString('latin1')
      const { '/Font': fonts, '/XObject': images } = at(page['/Resources'])
      for (const name of content.match(/\/\w+/g)!) expect({ ...fonts, ...images }).toHaveProperty([name])
      const operators = new Set(content.replace(/<[\da-f]*>|\/\w+/g, ' ').match(/[A-Za-z]+/g))
      const standard = 'q Q cm w d J j m l c v h re S f B W n rg RG BT ET Tf Tm Ts Tj Do'.split(' ')
      expect([...operators].filter((operator) => !standard.includes(operator))).toEqual([])
    }
  })

  rule('6.2.3: the output intent is an RGB profile of a monitor', () => {
    const [intent, another] = catalogue()['/OutputIntents'].map(at)
    expect([intent['/S'], another, at(intent['/DestOutputProfile'])['/N']]).toEqual(['/GTS_PDFA1', undefined, 3])
    const profile = stream(intent['/DestOutputProfile'])
    expect([profile.readUInt32BE(0), profile[8], profile.toString('latin1', 12, 20)]).toEqual([
      profile.length,
      2,
      'mntrRGB ',
    ])
  })

  rule('6.2.8 and 6.2.10: a transparent logo is an RGB image with a grey soft mask', () => {
    const [mask, image] = all('/Subtype', '/Image').sort(
      (a, b) => Number('/SMask' in at(a)) - Number('/SMask' in at(b)),
    )
    expect(at(image!)).toMatchObject({ '/ColorSpace': '/DeviceRGB', '/BitsPerComponent': 8 })
    expect(at(at(image!)['/SMask'])).toBe(at(mask!))
    expect(at(mask!)['/ColorSpace']).toBe('/DeviceGray')
    expect(stream(mask!)).toHaveLength(at(image!)['/Width'] * at(image!)['/Height'])
  })

  it('a logo that would print garbled is left out, with a warning', async () => {
    const project = projectOf([FIRM], { titleBlock: { logo: logo('interlaced-4-bit.png') } })
    const { bytes, warnings } = await writeReport(project, { language: 'it' })
    expect(warnings).toEqual([{ cause: 'report.logo.interlaced' }])
    expect(Buffer.from(bytes).includes('/Subtype /Image')).toBe(false)
  })

  it('6.2.4.3: a CMYK logo is left out, with a warning', async () => {
    const { bytes, warnings } = await writeReport(
      projectOf([FIRM], { titleBlock: { logo: logo('cmyk.jpg') } }),
      OPTIONS,
    )
    expect(warnings).toEqual([{ cause: 'report.logo.cmyk' }])
    expect(Buffer.from(bytes).includes('DeviceCMYK')).toBe(false)
  })

  rule('6.2.11: fonts are embedded, with their own widths and every glyph shown, and .notdef never', () => {
    const shown = new Map<string, Set<number>>()
    for (const page of all('/Type', '/Page').map(at)) {
      let current: string | undefined
      const saved: (string | undefined)[] = []
      const tokens = stream(page['/Contents'])
        .toString('latin1')
        .matchAll(/(\/F\d+) |<([\da-f]+)>|\b[qQ]\b/g)
      for (const [token, name, codes] of tokens) {
        if (name) current = at(page['/Resources'])['/Font'][name]
        else if (token === 'q') saved.push(current)
        else if (token === 'Q') current = saved.pop()
        else {
          if (!shown.has(current!)) shown.set(current!, new Set())
          for (const code of codes!.match(/.{4}/g)!) shown.get(current!)!.add(parseInt(code, 16))
        }
        expect(saved.length).toBeLessThanOrEqual(28)
      }
    }
    expect(shown.size).toBe(2)
    for (const [reference, glyphs] of shown) {
      const font = at(at(reference)['/DescendantFonts'][0])
      expect([at(reference)['/Encoding'], font['/CIDToGIDMap']]).toEqual(['/Identity-H', '/Identity'])
      const program = at(font['/FontDescriptor'])['/FontFile2']
      expect(at(program)['/Length1']).toBe(stream(program).length)
      const { head, hmtx, maxp } = tablesOf(stream(program))
      for (const glyph of glyphs) {
        expect(glyph > 0 && glyph < maxp!.readUInt16BE(4)).toBe(true)
        expect(font['/W'][1][glyph]).toBeCloseTo((1000 * hmtx!.readUInt16BE(4 * glyph)) / head!.readUInt16BE(18), 1)
      }
    }
  })

  rule('6.3 and 6.5: annotations are printable links within the file', () => {
    const links = all('/Type', '/Annot').map(at)
    expect(links.length).toBeGreaterThan(5)
    for (const link of links)
      expect([link['/Subtype'], link['/F'], at(link['/A'])['/S']]).toEqual(['/Link', 4, '/GoTo'])
  })

  rule('6.6: the metadata is sound XMP that names the standard, and agrees with the information dictionary', () => {
    const xml = String(stream(catalogue()['/Metadata']))
    expect(pdf.includes(xml)).toBe(true)
    expect(xml).toMatch(/^<\?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"\?>/)
    const values = {}
    let property = ''
    const parser = new SaxesParser({ xmlns: true })
    parser.on('opentag', ({ name, prefix }) => void (['rdf', 'x'].includes(prefix) || (property = name)))
    parser.on('text', (text) => void (text.trim() && (values[property] = text)))
    parser.write(xml).close()
    const info = (key: string) => at(at(at('trailer')['/Info'])[key]).slice('u:'.length)
    expect(values).toEqual({
      'pdfaid:part': '3',
      'pdfaid:conformance': 'B',
      'dc:title': info('/Title'),
      'xmp:CreatorTool': info('/Creator'),
      'xmp:CreateDate': '2026-03-09T10:30:00Z',
      'pdf:Producer': info('/Producer'),
    })
    expect([info('/CreationDate'), info('/Title')]).toEqual(['D:20260309103000Z', expect.stringContaining('<A & B>')])
  })

  rule('6.8: the project is the associated source, with its media type, date and checksum', () => {
    const [reference, another] = catalogue()['/AF']
    expect([at(catalogue()['/Names'])['/EmbeddedFiles']['/Names'][1], another]).toEqual([reference, undefined])
    expect(at(reference)).toMatchObject({
      '/AFRelationship': '/Source',
      '/F': 'u:Citta-A-B-_.binario',
      '/UF': 'u:Città-A-B-北.binario',
    })
    const file = at(reference)['/EF']['/F']
    expect(at(file)).toMatchObject({
      '/Subtype': '/application/vnd.binario+json',
      '/Params': { '/Size': stream(file).length, '/ModDate': 'u:D:20260309103000Z' },
    })
    expect(pdf.includes(`/CheckSum <${createHash('md5').update(stream(file)).digest('hex')}>`)).toBe(true)
    expect(JSON.parse(String(stream(file)))).toEqual(PROJECT)
  })

  rule('reopens after a signature is added as an incremental update, and says that it was not verified', async () => {
    const { '/Root': root, '/Size': size } = at('trailer')
    const earlier = /startxref\n(\d+)\n%%EOF\n$/.exec(pdf.toString('latin1'))![1]
    const signature = `${size} 0 obj\n<< /Type /Sig /SubFilter /ETSI.CAdES.detached /ByteRange [0 1 2 3] /Contents <3080> >>\nendobj\n`
    const update = `xref\n${size} 1\n${String(pdf.length).padStart(10, '0')} 00000 n \ntrailer\n<< /Size ${size + 1} /Root ${root} /Prev ${earlier} >>\nstartxref\n${pdf.length + signature.length}\n%%EOF\n`
    const signed = Buffer.concat([pdf, Buffer.from(signature + update)])
    expect(String(qpdf(signed, '--check'))).toContain('No syntax')
    expect(await openDocument(signed)).toMatchObject({
      project: PROJECT,
      notes: [{ cause: 'report.signatureNotVerified' }],
    })
  })

  it.each(['--object-streams=generate', '--linearize', '--qdf'])('reopens after qpdf %s rewrites it', async (flag) => {
    expect(await openDocument(qpdf(pdf, flag, '-'))).toMatchObject({ project: PROJECT, notes: [] })
  })
})
