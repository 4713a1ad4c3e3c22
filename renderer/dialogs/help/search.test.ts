import { expect, it } from 'vitest'
import { ruleWords } from '../../../app/checks/rules'
import { translator } from '../../../app/messages/translator'
import { searchFor } from './search'

const found = (query: string) =>
  ruleWords(translator('it')).flatMap(({ id, title, text }) => (searchFor(query)(`${title} ${text}`) ? id : []))

it.each(['passaggio a livello', 'passaggi a livello', 'PL', 'p.l.'])(
  'finds the rules on crossings by “%s”',
  (query) => {
    expect(found(query)).toContain('crossing.release')
    expect(found(query)).not.toContain('length.max')
  },
)

it.each(['cdb', 'C.d.b.', 'circuito di binario'])('finds a text on circuits by “%s”', (query) => {
  expect(['Ogni c.d.b. ha un relè', 'Circuiti di binario', 'Il binario pari'].map(searchFor(query))).toEqual([
    true,
    true,
    false,
  ])
})
