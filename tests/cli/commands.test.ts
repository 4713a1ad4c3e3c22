import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { subjectChapters } from '../../app/report/chapters'
import { version } from '../../package.json'
import { projectOf, soundCircuit } from '../cases/checks'
import { binario, fileHolding, inRepository } from './binario'

const REFERENCE = inRepository('tests/fixtures/electrical/electrical.binario')
const MISTAKES = inRepository('assets/examples/design-mistakes.binario')

describe('check', () => {
  test.each([
    [{}, 'pass', 0],
    [{ feedCableM: undefined }, 'provisional', 0],
    [{ substationDistanceM: undefined }, 'incomplete', 1],
    [{ lengthM: 2000.001 }, 'fail', 1],
  ])('%o is %s, with exit status %i', (fields, verdict, exitStatus) => {
    const { status, stdout, stderr } = binario(['check', fileHolding(projectOf([soundCircuit(fields)])), '--json'])
    expect([JSON.parse(stdout).verdict, status, stderr]).toEqual([verdict, exitStatus, ''])
  })

  test('gives the published fields, and the same bytes in either language', () => {
    const { stdout } = binario(['check', REFERENCE, '--json'])
    const { circuits, checks } = JSON.parse(stdout)
    expect(circuits[0]).toMatchObject({
      id: 'E1',
      kind: 'line',
      lengthM: 1350,
      requiredBond: 'CI.300',
      feedTapV: 13,
      receiverRatio: 12,
      limitShuntOhm: expect.closeTo(0.376508, 5),
      limitShuntAtM: 0,
      relayClearV: expect.closeTo(28.465531, 5),
      axleCurrentA: expect.closeTo(3.02144, 5),
      feedShortedVa: expect.closeTo(101.113797, 5),
    })
    expect(checks[0]).toMatchObject({
      rule: 'length.max',
      subject: 'E1',
      status: 'pass',
      value: 1350,
      limit: 2000,
      unit: 'm',
      provisional: false,
      clause: 'CT 1982 II-7-03',
    })
    expect(binario(['--lang', 'it', 'check', REFERENCE, '--json']).stdout).toBe(stdout)
  })

  test('prints failures first, in the system’s language unless told otherwise', () => {
    const italian = binario(['check', MISTAKES], { LC_ALL: 'it_IT.UTF-8' }).stdout
    expect(italian.split('\n')[2]).toMatch(/^NON CONFORME {2}c\.d\.b\. 12 {2}Lunghezza minima: 60 m \(≥ 72 m\)/)
    expect(italian).toContain('(≥ 0,25 Ω)')
    expect(binario(['check', MISTAKES, '--lang=en'], { LC_ALL: 'it_IT.UTF-8' }).stdout).toContain('(≥ 0.25 Ω)')
  })

  test('finds no failure in the Lodi–Piacenza example, and no plain pass either', () => {
    const { stdout } = binario(['check', inRepository('assets/examples/lodi-piacenza.binario'), '--json'])
    expect(JSON.parse(stdout)).toMatchObject({ verdict: 'provisional', counts: { fail: 0, incomplete: 0, warn: 0 } })
  })

  test('gives a bad file every error, exit status 2 and no stack trace', () => {
    const circuits = [soundCircuit({ id: 'A', lenghtM: 1 }), soundCircuit({ id: 'B', kind: 'x' })]
    const { status, stdout, stderr } = binario(['check', fileHolding(projectOf(circuits)), '--json'])
    expect([status, stdout]).toEqual([2, ''])
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/circuit A, lenghtM: .*“lengthM”/),
      expect.stringMatching(/circuit B, Kind \(kind\): /),
    ])
  })

  test('finds the one bad circuit of a large project', () => {
    const circuits = Array.from({ length: 1500 }, (_, n) => soundCircuit({ id: `${n}`, from: 1, to: '2+350' }))
    expect(binario(['check', fileHolding(projectOf(circuits)), '--json']).status).toBe(0)
    circuits[1400].speed = 160
    expect(binario(['check', fileHolding(projectOf(circuits))]).stderr).toMatch(/circuit 1400, speed: unknown field/)
  })

  test('lets no name give orders to the terminal', () => {
    const file = fileHolding(projectOf([soundCircuit({ id: '\u001b[2J\rPASS', lengthM: 2500 })], { title: '\u009b1m' }))
    expect(binario(['check', file]).stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
  })
})

describe('solve', () => {
  const solve = (...args) => binario(['solve', REFERENCE, '--circuit', 'E1', '--json', ...args])
  const dry = ['--supply-v', '165', '--conductance', '0,05']

  test('leaves the drop-away voltage under the limit shunt: 17 V, over |2000 + j500| Ω', () => {
    const point = JSON.parse(solve(...dry, '--shunt-ohm', '0.376508', '--shunt-at', '0').stdout)
    expect(point).toMatchObject({
      relayV: expect.closeTo(17, 4),
      relayA: expect.closeTo(0.0082462, 6),
      provisional: true,
    })
  })

  test('takes a dead short: 14.3 V over |2 + j0.3| Ω', () => {
    const point = JSON.parse(solve(...dry, '--shunt-ohm', '0', '--shunt-at', '0').stdout)
    expect(point).toMatchObject({ relayV: 0, feedA: expect.closeTo(7.0709, 4), shuntA: expect.closeTo(7.0709, 4) })
  })

  test.each([
    [['--shunt-ohm', '1'], /--shunt-at is missing/],
    [['--shunt-ohm', '1', '--shunt-at', '1351'], /^--shunt-at: .*1350/],
    [['--conductance', '-1'], /^--conductance: /],
    [['--circuit', 'E99'], /no circuit “E99”/],
  ])('refuses %j', (args, message) => {
    expect(solve(...dry, ...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) })
  })
})

describe('report', () => {
  test('is compared inside its signed envelope, with a note that the signature was not verified', () => {
    const pdf = inRepository('tests/fixtures/reports/0.1.0.pdf')
    const { status, stdout, stderr } = binario(['compare', `${pdf}.p7m`, pdf, '--lang', 'en'])
    expect([status, stdout]).toEqual([0, expect.stringContaining('No differences')])
    expect(stderr).toContain('.p7m: note: Binario has not verified the digital signature')
  })

  test('is written whatever the verdict, and gives the project back', () => {
    const pdf = fileHolding('', 'report.pdf')
    expect(binario(['report', '--detail', MISTAKES, '--circuit', '11', '-o', pdf]).status).toBe(1)
    expect(binario(['check', pdf, '--json']).stdout).toBe(binario(['check', MISTAKES, '--json']).stdout)
  })

  test.each(['it', 'en'])('names every chapter in its help: %s', (language) => {
    const help = binario(['report', '--help', '--lang', language]).stdout
    expect(subjectChapters().filter(({ id }) => !help.includes(id))).toEqual([])
  })

  test('never overwrites its own input', () => {
    const file = fileHolding(projectOf([soundCircuit()]))
    const before = readFileSync(file)
    expect(binario(['report', file, '-o', file]).status).toBe(2)
    expect(readFileSync(file)).toEqual(before)
  })
})

test('spice writes a netlist', () => {
  const netlist = fileHolding('', 'E1.cir')
  expect(binario(['spice', REFERENCE, '--circuit', 'E1', '-o', netlist]).status).toBe(0)
  expect(readFileSync(netlist, 'utf8')).toMatch(/^\* feedTapV = 13, receiverRatio = 12$[^]*^\.end$/m)
})

describe('a circuit over points, a broken rail and a failed joint', () => {
  const NETWORK = inRepository('tests/fixtures/network/network.binario')
  const spice = (...args) => {
    const file = fileHolding('', 'out.cir')
    return { ...binario(['spice', NETWORK, '-o', file, '--circuit', ...args]), text: readFileSync(file, 'utf8') }
  }

  test('solve puts a break on a branch, and gives every relay', () => {
    const place = ['--supply-v', '157.5', '--conductance', '0.5', '--break-on', 'a', '--break-at', '75', '--json']
    const { relays, relayV } = JSON.parse(binario(['solve', NETWORK, '--circuit', 'N10', ...place]).stdout)
    expect(relays.map(({ on }) => on)).toEqual([null, 'a'])
    expect(relayV).toBe(relays[1].relayV)
    expect(binario(['solve', NETWORK, '--circuit', 'N1', ...place]).stderr).toMatch(/^--break-on: .*no branch “a”/)
  })

  test('spice writes each study, or says why it cannot', () => {
    expect(spice('N11', '--broken-rail').text).toContain('brokenRailV 29.102')
    expect(spice('J2b', '--failed-joint', 'J2a').text).toContain('runOverOhm 0.9968')
    expect(spice('J2a', '--failed-joint', 'J1b')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('share no joint'),
    })
  })
})

test('rules lists each rule once, with its clause', () => {
  const rules = JSON.parse(binario(['rules', '--json']).stdout)
  expect(rules).toContainEqual(expect.objectContaining({ id: 'length.min', clause: 'Circ. 215/1975' }))
  expect(new Set(rules.map(({ id }) => id)).size).toBe(rules.length)
})

test('help and version', () => {
  expect(binario(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' })
  expect(binario(['check', '--help', '--lang', 'it'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Uso: binario check/),
  })
})

test.each([
  [[], /^Usage: binario/],
  [['chek'], /unknown command “chek”/],
  [['check'], /argument file is missing/],
  [['check', MISTAKES, '--jsno'], /unknown option “--jsno”/],
  [['check', MISTAKES, '--lang', 'fr'], /“fr” is not among/],
  [['check', MISTAKES, '--catenary', '320'], /only to a spreadsheet/],
  [['check', 'nowhere.binario'], /does not exist/],
  [['report', MISTAKES], /--output <file> is missing/],
])('misuse %# exits with 2 and says why', (args, message) => {
  expect(binario(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) })
})
