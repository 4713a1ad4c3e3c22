import PDFDocument from 'pdfkit'
import { concatenate } from '../bytes'
import type { Box } from './canvas'
import type { Page } from './flow'
import { associateFile, mendForArchive, type Attachment } from './pdf-a'
import { PAGE } from './style'
import { embedTypefaces, type Typefaces } from './typefaces'

export interface FileFacts {
  title: string
  language: string
  creator: string
  date: Date
}

function collect(document: PDFKit.PDFDocument): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  return new Promise((resolve, reject) => {
    document.on('data', (chunk: Uint8Array) => chunks.push(chunk))
    document.on('end', () => resolve(concatenate(chunks)))
    document.on('error', reject)
  })
}

/** Tried on a document of its own: an image that pdfkit gives up on half way leaves a file that can never be closed. */
export function canEmbed(image: Uint8Array): boolean {
  try {
    new PDFDocument({ font: '' }).image(image as Buffer, 0, 0)
    return true
  } catch {
    return false
  }
}

/** The file itself, as PDF/A-3b: pdfkit embeds the fonts and the logo, and writes pages, links and bookmarks. */
export class PdfFile {
  readonly faces: Typefaces
  private readonly document: PDFKit.PDFDocument
  private readonly bytes: Promise<Uint8Array>
  private chapter: PDFKit.PDFOutline | null = null
  pageCount = 0

  constructor(private readonly facts: FileFacts) {
    this.document = new PDFDocument({
      pdfVersion: '1.7',
      subset: 'PDF/A-3b',
      autoFirstPage: false,
      // No default font: pdfkit would look on disk for one that is never used.
      font: '',
      lang: facts.language,
      displayTitle: true,
      info: { Title: facts.title, Creator: facts.creator, CreationDate: facts.date },
    })
    mendForArchive(this.document)
    this.bytes = collect(this.document)
    this.faces = embedTypefaces(this.document)
  }

  addPage({ canvas, landmarks, links }: Page, { width, height } = PAGE): void {
    const { document, faces } = this
    document.addPage({ size: [width, height], margin: 0 })
    for (const face of [faces.regular, faces.bold]) document.page.fonts[face.id] = face.resource()
    document.addContent(canvas.content())
    this.pageCount++
    if (landmarks.length > 0) document.addNamedDestination(`page${this.pageCount}`)
    for (const { level, title } of landmarks) {
      if (level === 1 || !this.chapter) this.chapter = document.outline.addItem(title)
      else this.chapter.addItem(title)
    }
    for (const link of links) document.goTo(link.x, link.y, link.width, link.height, `page${link.toPage}`)
  }

  /** On the page last added, as large as fits the box. */
  addImage(bytes: Uint8Array, { x, y, width, height }: Box): void {
    this.document.image(bytes as Buffer, x, y, { fit: [width, height], align: 'center', valign: 'center' })
  }

  attach(attachment: Attachment): void {
    associateFile(this.document, attachment, this.facts.date)
  }

  finish(): Promise<Uint8Array> {
    this.document.end()
    return this.bytes
  }
}
