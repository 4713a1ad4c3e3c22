import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { blockFindings } from '../../../calc/block'
import type { Project } from '../../../calc/project/project'
import { BLOCK_CIRCUIT_RULES, BLOCK_LINE_RULES } from '../../../calc/rules/block'
import { verify } from '../../../calc/verify'
import { blockLine } from '../../../tests/fixtures/block/line'
import { translator, type Language } from '../../messages/translator'
import { readProject } from '../../project/read'
import { plainText, type Block } from '../blocks'
import { BLOCK_CHAPTERS } from '.'

const { project: example, faults } = readProject(
  readFileSync(new URL('../../../assets/examples/coded-block.binario', import.meta.url)),
)
const chapter = (id: string) => BLOCK_CHAPTERS.find((each) => each.id === id)!

function linesOf(block: Block): string[] {
  if (block.type === 'provisional') return block.blocks.flatMap(linesOf)
  if (block.type === 'table')
    return block.rows.map(({ cells, note }) => [...cells, ...(note ? [note] : [])].map(plainText).join(' | '))
  return 'text' in block ? [plainText(block.text)] : []
}

function printed(id: string, project: Project, language: Language = 'en', partial = false): string[] {
  const verification = verify(project)
  const context = {
    say: translator(language),
    project,
    verification,
    circuits: [],
    checks: verification.checks,
    partial,
  }
  const blocks = [...chapter(id).blocks({ ...context, detail: 'full', inFull: true, counting: (items) => items })]
  return blocks.flatMap(linesOf).map((line) => line.replaceAll('\u00a0', ' '))
}

describe('the example', () => {
  it('meets every block rule, but for one warning that it has on purpose', () => {
    const { checks, verdict } = verify(example)
    expect(faults).toEqual([])
    expect(verdict).toBe('provisional')
    expect(checks.filter(({ status }) => status !== 'pass')).toMatchObject([
      { subject: 'P104', status: 'warn', value: 45 },
    ])
    for (const { id } of [...BLOCK_CIRCUIT_RULES, ...BLOCK_LINE_RULES])
      expect(checks.map(({ rule }) => rule)).toContain(id)
    expect(blockFindings(example)!.approaches.map(({ lengthM }) => lengthM)).toEqual([16_360 - 13_660, 14_040 - 10_960])
  })
})

describe('the chapter on the coded block', () => {
  it('is absent from a project that has none of it, and from a partial report', () => {
    expect(chapter('coded-block').appliesTo!({ format: 1, circuits: example.circuits, signals: [] })).toBe(false)
    expect(printed('coded-block', example, 'en', true)).toEqual([])
  })

  it('prints the inputs, the reaches and the sequence before each protection signal', () => {
    expect(printed('coded-block', example)).toEqual(
      expect.arrayContaining([
        expect.stringContaining('BE P1 | dispari | 16+335 | rising km | protection |  | 16+490 | BE 11'),
        expect.stringMatching(/^P104 \| pari \| 15\+245 .* 15\+200 \| 14\+040 \| 1160$/),
        'Feeder voltage (V) | 1000',
        'BE P1 | dispari | 13+660 | 16+360 | 2700 m | 105, 107 | P103: green, 270  ›  P105: green, 180 (white)  ›  P107: yellow, 75  ›  BE P1: red, none',
        'AL P2 at danger',
        'P108 | 12+985 | flashing yellow | 180 | Before a yellow or a yellow-green.',
      ]),
    )
  })

  it('says when the project does not reach back far enough, or a signal has no place', () => {
    const lines = printed('coded-block', blockLine('falling', [1350, 1350, 600], { S1: { at: undefined } }), 'it').join(
      '\n',
    )
    expect(lines).toContain(
      'almeno 1350 m | C2 | S2: giallo, 75  ›  S3: rosso, assente\nIl progetto non risale abbastanza',
    )
    expect(lines).toContain('Il segnale S1 è escluso')
  })
})

describe('the reminders', () => {
  it('are printed only when asked for, each with an empty box', () => {
    expect(chapter('reminders').optional).toBe(true)
    const items = printed('reminders', example).filter((line) => line.includes(' | '))
    expect(items.length).toBeGreaterThan(30)
    expect(items.filter((line) => !line.startsWith('☐ | '))).toEqual([])
  })

  it('leave out the parts that the project does not have', () => {
    expect(printed('reminders', example).join()).toContain('−20 to +60 °C')
    expect(printed('reminders', { ...example, overlays: [] }).join()).not.toContain('−20 to +60 °C')
    expect(printed('reminders', example).join()).not.toContain('SBA2')
  })
})
