import { ILLUSTRATIVE_EQUIPMENT } from '../../../dist/library/index.js'
import { lineOf, networkOf } from '../circuits.mjs'
import { BASELINE } from '../processes.mjs'
import { ratioRow } from '../table.mjs'

const MOST_GB = 1.5

/** One circuit at fixed taps: 40 cells and 8 states, each solved clear, with an axle, and probed at every node. */
function ngspice({ file, run, binario }) {
  const circuit = { id: '1', kind: 'line', lengthM: 1350, feedTapV: 13, receiverRatio: 12 }
  const project = file('one.binario', { format: 1, circuits: [circuit] })
  run(binario('spice', project, '--circuit', '1', '-o', file('one.cir')))
  return ['ngspice', '-b', file('one.cir')]
}

export default function checkRows(tools) {
  const { check, baseline, inTurns, memoryRow } = tools
  const commands = {
    node: [process.execPath, '-e', '0'],
    ngspice: ngspice(tools),
    small: check('small', lineOf(10)),
    baseline: check('large', lineOf(10_000), baseline),
    large: check('large', lineOf(10_000)),
    huge: check('huge', lineOf(100_000)),
    network: check('network', networkOf(1000, ILLUSTRATIVE_EQUIPMENT)),
    largeNetwork: check('large-network', networkOf(10_000, ILLUSTRATIVE_EQUIPMENT)),
  }
  const ms = inTurns(commands)
  return [
    ratioRow('10 circuits', ms.small, '`node -e 0`', ms.node, 3),
    ratioRow('10,000 circuits', ms.large, `The same at ${BASELINE}`, ms.baseline, 1.6),
    ratioRow('10,000 circuits', ms.large, 'ngspice on one', ms.ngspice),
    ratioRow('100,000 circuits', ms.huge, '10,000', ms.large, 12),
    memoryRow('100,000 circuits', commands.huge, MOST_GB),
    ratioRow('1,000 with points, breaks and joints', ms.network, '10,000 plain', ms.large, 3),
    ratioRow('10,000 with points, breaks and joints', ms.largeNetwork, '1,000 of those', ms.network, 12),
    memoryRow('10,000 with points, breaks and joints', commands.largeNetwork, MOST_GB),
  ]
}
