import { deflateSync } from 'node:zlib'
import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import { LIMITS } from '../../app/project/problems/limits'
import { InputError } from '../../app/project/problems/problem'
import { readProject } from '../../app/project/read'
import { projectBytesFromPdf } from '../../app/report/archive/attachment'
import { writeReport } from '../../app/report/write'
import { FIRM, projectOf, TOO_SHORT } from './projects'

const PROJECT = projectOf([FIRM, { ...TOO_SHORT, id: 'endstream 北' }], { title: 'Città' })
const joined = (...parts: (string | Uint8Array)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)))

/** A file with one attachment, in the words of another PDF writer. */
function carrying(stream: Uint8Array, entries: string): Buffer {
  const dictionary = `<</Type/EmbeddedFile${entries}/Subtype/application#2fvnd.binario#2bjson>>`
  return joined(`%PDF-1.7\n7 0 obj${dictionary}stream\r\n`, stream, '\r\nendstream endobj\n%%EOF\n')
}

describe('the project in a report', () => {
  let pdf: Buffer
  beforeAll(async () => {
    pdf = Buffer.from((await writeReport(PROJECT, { language: 'it', circuits: ['A1'] })).bytes)
  })

  it('comes back whole, even from a partial report', () => {
    expect(readProject(projectBytesFromPdf(pdf)).project).toEqual(PROJECT)
  })

  it('survives a signature, which is appended to the file', () => {
    const signature = `900 0 obj\n<< /Type /Sig /Filter /Adobe.PPKLite /Contents <${'0'.repeat(16_000)}> >>\nendobj\n`
    const signed = joined(pdf, signature, 'xref\n900 1\n0000099999 00000 n \ntrailer\n<< /Size 901 /Prev 1 >>\n%%EOF\n')
    expect(projectBytesFromPdf(signed)).toEqual(projectBytesFromPdf(pdf))
  })

  it('survives being saved by another program, packed or not', () => {
    const text = Buffer.from('{"format":1,"circuits":[]}')
    expect(Buffer.from(projectBytesFromPdf(carrying(text, `/Length ${text.length}`)))).toEqual(text)
    expect(Buffer.from(projectBytesFromPdf(carrying(deflateSync(text), '/Filter[/FlateDecode]/Length 8 0 R')))).toEqual(
      text,
    )
  })

  it('is not guessed at when there is none, more than one, or no way to read it', async () => {
    const other = (await writeReport(projectOf([FIRM]), { language: 'it' })).bytes
    expect(() => projectBytesFromPdf(joined('%PDF-1.4\n1 0 obj\n<<>>\nendobj\n%%EOF\n'))).toThrow(
      'report.pdf.noProject',
    )
    expect(() => projectBytesFromPdf(joined(pdf, other))).toThrow('report.pdf.several')
    expect(() => projectBytesFromPdf(joined(pdf, 'trailer << /Encrypt 9 0 R >>'))).toThrow('report.pdf.encrypted')
    expect(() => projectBytesFromPdf(pdf.subarray(0, 5000))).toThrow('report.pdf.damaged')
  })

  it('is refused when it would unpack past the limit of a project file', () => {
    const packed = deflateSync(Buffer.alloc(LIMITS.fileBytes + 1), { level: 1 })
    expect(() => projectBytesFromPdf(carrying(packed, `/Filter/FlateDecode/Length ${packed.length}`))).toThrow(
      'file.tooLarge',
    )
  })

  it('is the same project or an error, whichever of its bytes is damaged', () => {
    const original = projectBytesFromPdf(pdf)
    const start = pdf.indexOf('/Type /EmbeddedFile')
    const position = fc.integer({ min: start, max: pdf.indexOf('endstream', start) })
    const property = fc.property(position, fc.integer({ min: 1, max: 255 }), (at, flipped) => {
      const damaged = Buffer.from(pdf)
      damaged[at]! ^= flipped
      let read: Uint8Array
      try {
        read = projectBytesFromPdf(damaged)
        readProject(read)
      } catch (error) {
        return error instanceof InputError
      }
      return Buffer.compare(read, original) === 0
    })
    fc.assert(property, { seed: 1982, numRuns: 300 })
  })
})
