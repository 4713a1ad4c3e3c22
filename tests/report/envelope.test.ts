import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { documentKind, openDocument } from '../../app/open'
import { LIMITS } from '../../app/project/problems/limits'
import { InputError } from '../../app/project/problems/problem'
import { writeReport } from '../../app/report/write'
import { describeWith, onPath } from '../window/harness'
import { FIRM, projectOf } from './projects'

const PROJECT = projectOf([FIRM], { title: 'Città' })
const NOT_VERIFIED = [{ cause: 'report.signatureNotVerified' }]
const fixture = (name: string) => readFileSync(new URL(`../fixtures/reports/${name}`, import.meta.url))

describe('reports of Binario 0.1.0', () => {
  it.each([
    ['0.1.0.pdf', []],
    ['0.1.0.pdf.p7m', NOT_VERIFIED],
  ])('%s still opens', async (name, notes) => {
    const circuit = { id: '101', kind: 'line', lengthM: 1350, feedCableM: 200, receiverCableM: 150 }
    expect(await openDocument(fixture(name), { name })).toMatchObject({
      kind: 'report',
      project: { title: 'Alfa – Beta', catenaryMm2: 440, circuits: [circuit] },
      notes,
    })
  })
})

describeWith({ openssl: onPath('openssl') }, 'a report in a signed envelope', () => {
  let folder: string
  let pdf: Buffer
  const openssl = (line: string, input?: Uint8Array) =>
    execFileSync('openssl', line.split(' ').filter(Boolean), { cwd: folder, input, stdio: 'pipe', maxBuffer: 2 ** 26 })
  const signed = (content: Uint8Array, flags = '-nodetach -outform DER') =>
    openssl(`cms -sign -cades -binary -signer test.crt -inkey test.key ${flags}`, content)
  const nested = (times: number): Buffer => (times === 0 ? pdf : signed(nested(times - 1)))
  const STREAMED = '-nodetach -stream -outform DER'
  const PEM = '-nodetach -outform PEM'

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'binario-'))
    openssl('req -x509 -newkey rsa:2048 -nodes -subj /CN=Test -keyout test.key -out test.crt')
    pdf = Buffer.from((await writeReport(PROJECT, { language: 'it' })).bytes)
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  it.each<[string, () => Buffer]>([
    ['DER', () => signed(pdf)],
    ['streamed BER', () => signed(pdf, STREAMED)],
    ['PEM', () => signed(pdf, PEM)],
    ['PEM as Notepad saves it', () => Buffer.from(`\ufeff${String(signed(pdf, PEM)).replaceAll('\n', '\r\n')}`)],
    ['bare base64 in lines', () => openssl('base64', signed(pdf))],
    ['bare base64 on one line', () => openssl('base64 -A', signed(pdf, STREAMED))],
    ['S/MIME', () => signed(pdf, '-nodetach')],
    ['DER with padding after it', () => Buffer.concat([signed(pdf), Buffer.alloc(100)])],
    ['three forms, one inside another', () => signed(signed(signed(pdf, STREAMED), PEM))],
    ['as many envelopes as are allowed', () => nested(LIMITS.nestedEnvelopes)],
  ])('opens whatever its name, and says that the signature was not verified: %s', async (_, make) => {
    expect(await openDocument(make(), { name: 'allegato.csv' })).toEqual({
      kind: 'report',
      project: PROJECT,
      faults: [],
      notes: NOT_VERIFIED,
    })
  })

  it.each<[string, () => Buffer]>([
    ['detached', () => signed(pdf, '-outform DER')],
    ['detached', () => signed(pdf, '-outform PEM')],
    ['encrypted', () => openssl('cms -encrypt -binary -aes128 -outform DER test.crt', pdf)],
    ['otherKind', () => openssl('cms -digest_create -binary -outform DER', pdf)],
    ['noPdf', () => signed(Buffer.from('id;tipo\n101;linea\n'))],
    ['damaged', () => signed(pdf).subarray(0, 20_000)],
    ['damaged', () => signed(pdf, STREAMED).subarray(0, -2)],
    ['damaged', () => signed(pdf, PEM).subarray(0, 20_000)],
    ['damaged', () => Buffer.from('not an envelope')],
    ['tooNested', () => nested(LIMITS.nestedEnvelopes + 1)],
  ])('gets the advice for one that is %s', async (cause, make) => {
    await expect(openDocument(make(), { name: 'r.pdf.p7m' })).rejects.toThrow(`report.envelope.${cause}`)
  })

  it('is the same project or a refusal, whichever byte of its structure is damaged', async () => {
    const envelope = signed(pdf, STREAMED)
    const position = fc.oneof(fc.nat(70), fc.integer({ min: envelope.length - 1500, max: envelope.length - 1 }))
    const property = fc.asyncProperty(position, fc.integer({ min: 1, max: 255 }), async (at, flipped) => {
      const damaged = Buffer.from(envelope)
      damaged[at]! ^= flipped
      const opened = await openDocument(damaged, { name: 'r.p7m' }).catch((error) => error)
      if (!(opened instanceof InputError)) expect(opened.project).toEqual(PROJECT)
    })
    await fc.assert(property, { seed: 5652, numRuns: 200 })
  })
})

describe('the limits of an envelope', () => {
  const opening = (...rest: Buffer[]) => Buffer.concat([Buffer.from('308006092a864886f70d010702', 'hex'), ...rest])
  const repeated = (hex: string, times: number) => Buffer.from(hex.repeat(times), 'hex')

  it.each([
    ['report.envelope.tooDeep', () => opening(repeated('3080', 100_000))],
    ['report.envelope.tooMany', () => opening(repeated('0400', LIMITS.envelopeElements))],
    ['report.envelope.damaged', () => opening(repeated('0683400000', 1), repeated('81', 0x400000))],
    ['report.envelope.damaged', () => opening(repeated('04887fffffffffffffff', 1))],
    ['file.tooLarge', () => opening(Buffer.alloc(LIMITS.fileBytes))],
  ])('%s', async (cause, make) => {
    await expect(openDocument(make())).rejects.toThrow(cause)
  })

  it('takes no list of circuits for an envelope', () => {
    for (const text of ['0;linea;1350', 'MIAGCSqGSIb3;tipo', 'Nota: application/pkcs7-mime\n\nid;tipo']) {
      expect(documentKind(Buffer.from(text), 'elenco.csv')).toBe('spreadsheet')
    }
  })
})
