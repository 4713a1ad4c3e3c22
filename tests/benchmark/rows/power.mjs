import { ILLUSTRATIVE_EQUIPMENT } from '../../../dist/library/index.js'
import { lineOf } from '../circuits.mjs'
import { ratioRow } from '../table.mjs'
import { lineWithTraffic } from '../traffic.mjs'

const tolerancePercent = { railOhmPerKm: 15, bondOhm: 10, feedSeriesOhm: 5, axleOhm: 50, bondUnbalanceFactor: 15 }

function toleranced(count) {
  const { circuits, ...project } = lineWithTraffic(count)
  const equipment = { set: { ...ILLUSTRATIVE_EQUIPMENT, tolerancePercent } }
  return { ...project, equipment, circuits: circuits.map((circuit) => ({ ...circuit, equipment: 'set' })) }
}

export default function powerRows({ check, inTurns, memoryRow }) {
  const commands = {
    plain: check('large', lineOf(10_000)),
    usual: check('traffic', toleranced(200)),
    long: check('long-traffic', toleranced(2000)),
  }
  const ms = inTurns(commands)
  return [
    ratioRow('200 with traffic and five tolerances', ms.usual, '10,000 plain', ms.plain, 3),
    ratioRow('2,000 with traffic and five tolerances', ms.long, '200 of those', ms.usual, 12),
    memoryRow('2,000 with traffic and five tolerances', commands.long, 1),
  ]
}
