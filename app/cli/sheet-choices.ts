import { DIRECTIONS } from '../../calc/project/block'
import { BRANCH_ENDS } from '../../calc/project/circuit'
import { DECIMAL_MARKS } from '../project/cells/parsed'
import { LISTS } from '../project/lists'
import type { Choices } from '../spreadsheet/update/source'
import { Refusal, type Call } from './command'
import { choiceOption, textOption, textsOption } from './options'

export const NOT_READ = 'none'

/** Each `NAME=CHOICE` of an option. The name may be left out. */
function pairsOption<T extends string>(call: Call, option: string, choices: readonly T[]): [string, T][] {
  return textsOption(call, option).map((typed) => {
    const [, name = '', text = ''] = /^(?:(.*)=)?(.*)$/s.exec(typed) ?? []
    const choice = choices.find((each) => each === text)
    if (choice) return [name, choice]
    throw new Refusal(`--${option}`, [{ cause: 'cli.error.choice', terms: { text, choices: choices.join(', ') } }])
  })
}

/** `--list Boe=none` or `--list Foglio2=signals`. With no sheet, it is for a text file. */
function listOptions(call: Call): Choices['sheets'] {
  const pairs = pairsOption(call, 'list', [...LISTS.map(({ key }) => key), NOT_READ])
  return Object.fromEntries(pairs.map(([sheet, list]) => [sheet, { list: list === NOT_READ ? null : list }]))
}

/** What the options say of how to read a spreadsheet. */
export function sheetChoices(call: Call): Choices {
  const end = choiceOption(call, 'branchEnd', BRANCH_ENDS)
  const decimal = choiceOption(call, 'decimal', DECIMAL_MARKS)
  const ways = pairsOption(call, 'direction', DIRECTIONS).map(([word, way]) => [word.toLowerCase(), way])
  const directions = ways.length > 0 && { directions: Object.fromEntries(ways) }
  return { ...directions, decimal, sheet: textOption(call, 'sheet'), sheets: listOptions(call), ...(end && { end }) }
}
