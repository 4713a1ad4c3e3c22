// Every form of the report, and each kind of logo, before a PDF/A validator.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { readProject } from '../../app/library'
import { optionalChapters } from '../../app/report/chapters'
import { writeReport, type ReportOptions } from '../../app/report/write'
import { inRoot } from '../../build/paths.js'
import type { Project } from '../../calc/project/project'
import { FIRM, logo, projectOf, TOO_SHORT } from '../report/projects'
import { describeWith, onPath } from '../window/harness'
import { fromCondaForge } from './conda-forge'

const example = (name: string) => readProject(readFileSync(inRoot(`assets/examples/${name}.binario`))).project
const withLogo = (name: string) => projectOf([FIRM], { titleBlock: { logo: logo(name) } })

const station = example('station')
const earlier = { ...station, circuits: station.circuits.slice(1) }
const awkward = projectOf([{ ...FIRM, id: 'Ω-Ж 北', note: 'a\u0007b 🚆' }, TOO_SHORT], { title: 'Città <A & B> (北)' })

const REPORTS: Record<string, [Project, Partial<ReportOptions>?]> = {
  brief: [projectOf([FIRM])],
  partial: [station, { circuits: [station.circuits[0].id], language: 'en' }],
  everything: [station, { detail: 'full', include: optionalChapters(station).map(({ id }) => id), earlier }],
  chapter: [station, { only: 'adjustment-sheets' }],
  block: [example('coded-block')],
  'single-track': [example('single-track')],
  mistakes: [example('design-mistakes')],
  'awkward-text': [awkward],
  'transparent-logo': [withLogo('transparent.png')],
  'opaque-logo': [withLogo('opaque.png')],
  'photo-logo': [withLogo('photo.jpg')],
  'cmyk-logo': [withLogo('cmyk.jpg')],
}

describeWith({ micromamba: onPath('micromamba') }, 'the report, to veraPDF', () => {
  let folder: string
  let programs: string

  /** For each file, the rules of PDF/A-3b that it breaks. */
  function brokenRules(files: string[]) {
    const env = { ...process.env, PATH: programs + delimiter + process.env.PATH }
    const flags = ['--flavour', '3b', '--format', 'json']
    const { stdout } = spawnSync('verapdf', [...flags, ...files], { cwd: folder, env, maxBuffer: 2 ** 26 })
    return JSON.parse(String(stdout)).report.jobs.map(({ validationResult: [{ details }] }) =>
      details.ruleSummaries.map(({ clause, description }) => `${clause}: ${description}`),
    )
  }

  async function written(name: string) {
    const [project, options] = REPORTS[name]
    writeFileSync(join(folder, `${name}.pdf`), (await writeReport(project, { language: 'it', ...options })).bytes)
    return `${name}.pdf`
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'binario-verapdf-'))
    programs = join(await fromCondaForge(folder, 'verapdf=1.31'), 'bin')
  })
  afterAll(() => rmSync(folder, { recursive: true, force: true }))

  it('is PDF/A-3b in every form', async () => {
    const files = [inRoot('docs/sample-report.pdf')]
    for (const name of Object.keys(REPORTS)) files.push(await written(name))
    const broken = brokenRules(files)
    expect(files.map((file, at) => [file, broken[at]])).toEqual(files.map((file) => [file, []]))
  })

  it('is refused once its attachment states no relationship', async () => {
    const sound = readFileSync(join(folder, await written('brief')), 'latin1')
    writeFileSync(join(folder, 'spoilt.pdf'), sound.replace('/AFRelationship', '/XXRelationship'), 'latin1')
    expect(brokenRules(['spoilt.pdf'])).toEqual([[expect.stringMatching(/^6\.8: /)]])
  })
})
