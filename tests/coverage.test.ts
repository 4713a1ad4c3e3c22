import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { REMINDER_GROUPS } from '../app/checks/block/reminders'
import { RULES } from '../calc/rules'
import { OURS } from '../calc/rules/rule'
import { verify } from '../calc/verify'
import { projectOf, soundCircuit } from './cases/checks'

const page = readFileSync(new URL('../docs/coverage.md', import.meta.url), 'utf8')

const rows = page
  .split(/^## /m)
  .slice(1)
  .flatMap((section) => {
    const circular = section.slice(0, section.indexOf(':'))
    const lines = section.split('\n').filter((line) => line.startsWith('|'))
    return lines.slice(2).flatMap((line) => {
      const [clause, , treatment, how] = line
        .split('|')
        .slice(1)
        .map((cell) => cell.trim())
      const rules = how!.match(/(?<=`)[a-z-]+\.[a-z-]+(?=`)/g) ?? []
      return clause!
        .split(/, (?=[IV])/)
        .map((each) => ({ circular, clause: `${circular} ${each}`, treatment: treatment!, rules }))
    })
  })

describe('docs/coverage.md', () => {
  it('calls checked every rule that cites a circular', () => {
    const named = rows.filter(({ treatment }) => treatment.startsWith('Checked')).flatMap(({ rules }) => rules)
    expect(RULES.filter(({ id, clause }) => clause !== OURS && !named.includes(id))).toEqual([])
  })

  it('calls plainly checked only what is checked on a circuit with no optional figure', () => {
    const made = new Set(verify(projectOf([soundCircuit()])).checks.map(({ rule }) => rule))
    expect(rows.filter(({ treatment, rules }) => treatment === 'Checked' && !rules.some((id) => made.has(id)))).toEqual(
      [],
    )
  })

  it('calls a reminder exactly the clauses that the report recalls', () => {
    const recalled = new Set(REMINDER_GROUPS.flatMap(({ reminders }) => reminders.map(({ clause }) => clause)))
    // A circular without numbered clauses is cited as a whole.
    const listed = rows
      .filter(({ treatment }) => treatment === 'Reminder')
      .map(({ circular, clause }) => (recalled.has(circular) ? circular : clause))
    expect(new Set(listed)).toEqual(recalled)
  })
})
