// The built command, on Windows' Node under Wine. It is built here, because the bundler does not run under Wine.
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { inRoot, ROOT } from '../../build/paths.js'
import { describeWith, onPath } from '../window/harness'
import { pdfText, run } from './shell'
import { windowsNode } from './wine'

const COMMAND = 'C:\\Program Files\\Binario\\cli'
const WORK = 'C:\\Utenti\\Niccolò Però\\Linea Forlì – Cesena'
const STICK = 'E:\\Già firmati'
const PROJECT = `${WORK}\\località 1.binario`

describeWith({ Wine: onPath('wine'), micromamba: onPath('micromamba') }, 'the command on Windows', () => {
  let folder: string
  let windows: Awaited<ReturnType<typeof windowsNode>>
  const binario = (...args: string[]) => windows.node([`${COMMAND}\\binario.cjs`, ...args, '--lang', 'en'], WORK)
  const text = (path: string) => readFileSync(windows.local(path), 'utf8')

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'binario-wine-'))
    await run(ROOT, [process.execPath, 'build/build.js', '--stale', 'cli'])
    windows = await windowsNode(folder)
    cpSync(inRoot('dist/cli'), windows.local(COMMAND), { recursive: true })
    for (const path of [WORK, STICK]) mkdirSync(windows.local(path), { recursive: true })
    copyFileSync(inRoot('assets/examples/lodi-piacenza.binario'), windows.local(PROJECT))
  })
  afterAll(() => {
    windows?.end()
    rmSync(folder, { recursive: true, force: true })
  })

  it('runs on Windows', () => {
    expect(windows.node(['-p', 'process.platform + " " + process.cwd()'], WORK).stdout.trim()).toBe(`win32 ${WORK}`)
  })

  it('checks a project, and gives the JSON that Linux gives', async () => {
    const onLinux = await run(ROOT, ['node', 'dist/cli/binario.cjs', 'check', windows.local(PROJECT), '--json'])
    const { status, stdout } = binario('check', PROJECT, '--json')
    expect(status).toBe(0)
    expect(JSON.parse(stdout).verdict).toBe('provisional')
    expect(stdout).toBe(onLinux.stdout)
  })

  it('writes a report to another drive, and reads the project back from it', async () => {
    const pdf = `${STICK}\\relazione è pronta.pdf`
    expect(binario('report', 'località 1.binario', '-o', pdf).status).toBe(0)
    expect(await pdfText(windows.local(pdf))).toContain('Lodi – Piacenza')
    expect(binario('check', pdf.replaceAll('\\', '/')).stdout).toContain('PROVISIONAL')
  })

  it('exports a workbook, over an older one too, that it can check', () => {
    const workbook = `${STICK}\\elenco più recente.xlsx`
    writeFileSync(windows.local(workbook), 'older')
    expect(binario('export', PROJECT, '-o', workbook).status).toBe(0)
    expect(JSON.parse(binario('check', workbook, '--json').stdout).verdict).toBe('provisional')
  })

  it('updates a project from a list, and remembers its name without the folder', () => {
    const [list, updated] = [`${STICK}\\novità.csv`, `${WORK}\\località 2.binario`]
    writeFileSync(windows.local(list), 'CdB;Tipo;Lunghezza\r\n901;linea;1500\r\n')
    const { status, stdout } = binario('update', PROJECT, list, '-o', updated, '--json')
    expect(status).toBe(0)
    expect(JSON.parse(stdout).added).toEqual(['901'])
    const { source, circuits } = JSON.parse(text(updated))
    expect(source.name).toBe('novità.csv')
    expect(circuits).toContainEqual(expect.objectContaining({ id: '901', lengthM: 1500 }))
  })

  it('does not replace its input under another spelling', () => {
    const list = `${WORK}\\città.csv`
    writeFileSync(windows.local(list), 'CdB;Tipo;Lunghezza\r\n1;linea;1500\r\n')
    const { status, stderr } = binario('export', list, '-o', 'c:CITTÀ.CSV')
    expect([status, stderr]).toEqual([2, expect.stringContaining('is the input file')])
    expect(text(list)).toBe('CdB;Tipo;Lunghezza\r\n1;linea;1500\r\n')
  })

  it.each([
    ['a?b.csv', 'Windows does not allow the character ?'],
    ['ore 12:30.csv', 'Windows does not allow the character :'],
    ['aux.csv', 'Windows does not allow “aux”'],
  ])('says that Windows forbids %s, and writes nothing', (name, message) => {
    const before = readdirSync(windows.local(WORK))
    const { status, stderr } = binario('export', PROJECT, '-o', name)
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
    expect(readdirSync(windows.local(WORK))).toEqual(before)
  })

  it('says so too of a name to read, such as a pattern that no shell has expanded', () => {
    const { status, stderr } = binario('check', '*.binario')
    expect([status, stderr]).toEqual([2, expect.stringContaining('Windows does not allow the character *')])
  })
})
