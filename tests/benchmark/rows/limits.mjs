import { ILLUSTRATIVE_EQUIPMENT } from '../../../dist/library/index.js'
import { lineOf, withFiveTolerances } from '../circuits.mjs'
import { ratioRow } from '../table.mjs'

export default function limitsRows({ check, inTurns, memoryRow }) {
  const within = (count) => check(`limits-${count}`, withFiveTolerances(lineOf(count), ILLUSTRATIVE_EQUIPMENT))
  const commands = { plain: check('large', lineOf(10_000)), few: within(200), many: within(2000) }
  const ms = inTurns(commands)
  return [
    ratioRow('200 circuits with five tolerances', ms.few, '10,000 plain', ms.plain, 2),
    ratioRow('2,000 circuits with five tolerances', ms.many, '200 of those', ms.few, 12),
    memoryRow('2,000 circuits with five tolerances', commands.many, 1),
  ]
}
