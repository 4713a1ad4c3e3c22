import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryFolder } from '../temporary-folder'
import { describeWith, onPath } from '../window/harness'

export const describePdf = (title: string, body: () => void): void =>
  describeWith({ 'pdftotext (poppler-utils)': onPath('pdftotext') }, title, body)

const OUTPUT = { encoding: 'utf8', maxBuffer: 2 ** 28 } as const

/** The text of each page as another program reads it, with each run of blanks made one space. */
export function pagesOf(pdf: Uint8Array, order: '-layout' | '-raw' = '-layout'): string[] {
  return execFileSync('pdftotext', [order, '-', '-'], { input: pdf, ...OUTPUT })
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' ').trim())
}

export const textOf = (pdf: Uint8Array): string => pagesOf(pdf).join('\n')

/** What one of Poppler's programs prints for a PDF. Call it inside a test. */
export function poppler(program: string, pdf: Uint8Array, flags: string[] = []): string {
  const folder = temporaryFolder()
  writeFileSync(join(folder, 'report.pdf'), pdf)
  return execFileSync(program, [...flags, 'report.pdf'], { cwd: folder, ...OUTPUT })
}
