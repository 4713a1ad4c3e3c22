import { md5 } from '@noble/hashes/legacy.js'

// What PDF/A-3b (ISO 19005-3) and the PDF standard under it (ISO 32000-1) ask for, and pdfkit's `subset` leaves undone.

export interface Attachment {
  name: string
  mediaType: string
  description: string
  bytes: Uint8Array
}

interface Reference {
  data: Record<string, unknown>
  end(content?: Uint8Array): void
}

interface Outline {
  outlineData: { Count?: number }
  children: Outline[]
}

/** The parts of pdfkit's document that its published types leave out. */
interface Internals {
  _root: { data: { AF?: Reference[]; Names: { data: { Dests: { limits: boolean } } } } }
  outline: Outline
  ref(data?: object): Reference
  addNamedEmbeddedFile(name: string, specification: Reference): void
}

const isTrueType = (content?: Uint8Array): content is Uint8Array =>
  ['true', '\0\u0001\0\0'].includes(String.fromCharCode(...(content?.subarray?.(0, 4) ?? [])))

export function mendForArchive(document: PDFKit.PDFDocument): void {
  const internals = document as unknown as Internals
  // ISO 32000-1 table 36: the root of a name tree has no Limits.
  internals._root.data.Names.data.Dests.limits = false
  const { end, ref } = { end: document.end.bind(document), ref: internals.ref.bind(internals) }
  document.end = () => {
    // Tables 152 and 153: a bookmark counts those under it, and the count of one that is closed is negative.
    const { outline } = internals
    for (const { outlineData, children } of [outline, ...outline.children]) {
      if (children.length > 0)
        outlineData.Count = outlineData === outline.outlineData ? children.length : -children.length
    }
    // Table 127: a TrueType program states its unpacked length. pdfkit writes the programs as it ends the document.
    internals.ref = (data) => {
      const reference = ref(data)
      const finish = reference.end.bind(reference)
      reference.end = (content) => {
        if (isTrueType(content)) reference.data.Length1 = content.length
        finish(content)
      }
      return reference
    }
    end()
  }
}

/**
 * Attaches the file that the document was made from (ISO 19005-3 6.8). pdfkit's own `file` gives the checksum as 32
 * digits, where ISO 32000-1 table 46 asks for its 16 bytes.
 */
export function associateFile(document: PDFKit.PDFDocument, attachment: Attachment, date: Date): void {
  const { name, mediaType, description, bytes } = attachment
  const internals = document as unknown as Internals
  const stream = internals.ref({
    Type: 'EmbeddedFile',
    Subtype: mediaType.replace('/', '#2F'),
    Params: { Size: bytes.length, CheckSum: md5(bytes), CreationDate: date, ModDate: date },
  })
  stream.end(bytes)
  // To pdfkit a `String` object is text, and a plain string a name. F is for readers that know no Unicode.
  const asciiName = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, '_')
  const specification = internals.ref({
    Type: 'Filespec',
    AFRelationship: 'Source',
    F: new String(asciiName),
    UF: new String(name),
    Desc: new String(description),
    EF: { F: stream, UF: stream },
  })
  specification.end()
  internals.addNamedEmbeddedFile(asciiName, specification)
  internals._root.data.AF = [specification]
}
