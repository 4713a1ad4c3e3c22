import { describe, expect, it } from 'vitest'
import { ILLUSTRATIVE_EQUIPMENT } from '../../../calc/project/equipment'
import type { Project } from '../../../calc/project/project'
import { verify } from '../../../calc/verify'
import { powerCase } from '../../../tests/cases/power'
import { translator } from '../../messages/translator'
import { plainText, spansOf, type Text } from '../blocks'
import { SHAPES } from '../marks'
import { DESIGN_CHAPTERS } from '.'

const PROJECT: Project = {
  format: 1,
  catenaryMm2: 440,
  circuits: [
    { id: 'A', kind: 'line', track: 'line', lengthM: 1350, substationDistanceM: 800 },
    { id: 'B', kind: 'line' },
  ],
}

/** The rows of a chapter's tables, and each of its other blocks as a row of one cell. */
function chapter(id: string, project: Project, earlier?: Project): Text[][] {
  const verification = verify(project)
  const circuits = project.circuits.map((circuit, at) => ({ circuit, result: verification.circuits[at]!, checks: [] }))
  const blocks = DESIGN_CHAPTERS.find((each) => each.id === id)!.blocks({
    ...{ say: translator('it'), project, verification, circuits, checks: [], earlier },
    ...{ partial: false, detail: 'summary', counting: (items) => items },
  })
  return [...blocks].flatMap((block) => {
    if (block.type === 'table') return block.rows.map(({ cells }) => [...cells])
    return 'text' in block ? [[block.text]] : []
  })
}

const lines = (rows: Text[][]) => rows.map((row) => row.map(plainText).join(' | ').replaceAll('\u00a0', ' '))

describe('the design chapters', () => {
  it('mark headroom as provisional, say why, and keep a circuit that cannot be solved', () => {
    const rows = chapter('headroom', PROJECT)
    expect(spansOf(rows[1]![2]!).some(({ provisional }) => provisional)).toBe(true)
    expect(lines(rows)[1]).toContain(`2000 ${SHAPES.provisional} | Lunghezza massima`)
    expect(lines(rows)[2]).toContain(`B | — | — | ${SHAPES.incomplete} non calcolabile`)
    expect(lines(rows)[3]).toContain('apparecchiature non indicate')
  })

  it('say what the bill lacks before its figures', () => {
    expect(lines(chapter('bill-of-materials', PROJECT))[1]).toContain('mancano le progressive. 2 c.d.b.: A, B.')
  })

  it('give each cabinet its units, their taps and its voltage', () => {
    const rows = lines(chapter('bill-of-materials', powerCase('double-track').project))
    const page = rows.slice(rows.indexOf('Garitta G0, km 10+000')).slice(1, 4)
    expect(page[0]).toContain('101 | Alimentatore | e | 18 |  | 40')
    expect(page[1]).toContain('102 | Ricevitore e relè | e |  | 11 | 40')
    expect(page[2]).toBe('Tensione in garitta: 127,7 V, Non conforme.')
  })

  it('print any changed input with its name and unit, and a user’s name as it is', () => {
    const later: Project = {
      ...PROJECT,
      substations: [{ name: 'Lodi', at: '1+000.5' }],
      titleBlock: { code: { lotto: '02' }, logo: 'data:image/png;base64,AAAA' },
      equipment: { illustrative: { ...ILLUSTRATIVE_EQUIPMENT, railOhmPerKm: { r: 0.25, x: 0.540001 } } },
      circuits: [
        { ...PROJECT.circuits[0]!, track: 'station' },
        { id: 'B', kind: 'station', railCurrentA: { permanent: 100 }, substationBondAtM: null },
      ],
    }
    const printed = lines(chapter('comparison', later, PROJECT))
    expect(printed).toEqual(
      expect.arrayContaining([
        'Apparecchiature › Valori illustrativi | Impedenza delle rotaie | 0,25 + j0,54 Ω/km | 0,25 + j0,540001 Ω/km',
        'Sottostazioni (SSE) | Lodi | — | Nome: Lodi, Progressiva: 1+000,5',
        'Cartiglio › Codifica | Lotto | — | 02',
        'Cartiglio | Logo | — | un’immagine',
        'c.d.b. A | Binario | line | station',
        'c.d.b. B | Tipo | linea | stazione',
        'c.d.b. B | Corrente di rotaia permanente | — | 100 A',
        'c.d.b. B | Posizione C.I. di SSE | — | nessuna',
      ]),
    )
    const results = printed.slice(printed.indexOf('Risultati cambiati')).map((row) => row.split(' | '))
    const axle = results.find(([, field]) => field === 'Corrente d’asse')!
    expect(axle[2]).not.toBe(axle[3])
  })
})
