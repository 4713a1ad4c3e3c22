import { BRANCH_ENDS } from '../../calc/project/circuit'
import { DECIMAL_MARKS } from '../project/cells/parsed'
import { LISTS } from '../project/lists'
import type { Choices } from '../spreadsheet/update/source'
import { Refusal, type Call } from './command'
import { choiceOption, textOption, textsOption } from './options'

export const NOT_READ = 'none'

/** `--list Boe=none` or `--list Foglio2=signals`. With no sheet, it is for a text file. */
function listOptions(call: Call): Choices['sheets'] {
  const choices = [...LISTS.map(({ key }) => key), NOT_READ]
  const entries = textsOption(call, 'list').map((typed) => {
    const [, sheet = '', text = ''] = /^(?:(.*)=)?(.*)$/s.exec(typed) ?? []
    if (choices.includes(text)) return [sheet, { list: text === NOT_READ ? null : text }] as const
    throw new Refusal('--list', [{ cause: 'cli.error.choice', terms: { text, choices: choices.join(', ') } }])
  })
  return Object.fromEntries(entries)
}

/** What the options say of how to read a spreadsheet. */
export function sheetChoices(call: Call): Choices {
  const end = choiceOption(call, 'branchEnd', BRANCH_ENDS)
  const decimal = choiceOption(call, 'decimal', DECIMAL_MARKS)
  return { decimal, sheet: textOption(call, 'sheet'), sheets: listOptions(call), ...(end && { end }) }
}
