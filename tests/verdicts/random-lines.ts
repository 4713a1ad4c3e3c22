import { kmPointAt, kmPointMm } from '../../calc/project/distance'
import { CONFIRMED } from '../cases/checks'

/** Mulberry32, so that a seed names one project for good. */
export function randomOf(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
}

/** A short line that is mostly sound, with now and then each kind of fault, break and disagreement. */
export function randomLine(seed: number) {
  const random = randomOf(seed)
  const pick = (...choices) => choices[Math.floor(random() * choices.length)]
  const rarely = (fields, odds = 0.025) => (random() < odds ? fields : {})
  const km = (metres) => kmPointAt(metres * 1000)
  const [circuits, signals, overlays] = [[], [], []]
  for (const track of pick(['pari'], ['pari', 'dispari'])) {
    const rising = track === 'pari'
    let atM = 20_000
    for (let n = 0; n < 4; n++) {
      const id = `${track}${n}`
      const repeats = n === 2 && random() < 0.1
      const spanM = repeats ? -100 : pick(400, 700, 1000, 1350, 1490)
      const [lowM, highM] = [atM + (rarely({ by: pick(-30, 30) }).by ?? 0), atM + spanM]
      const reasons = rarely({ reasons: { lengthM: 'Salto di progressiva' } }, 0.6)
      circuits.push({
        id,
        kind: 'line',
        track,
        from: km(rising ? lowM : highM),
        to: km(rising ? highM : lowM),
        equipment: 'test',
        feedCableM: 20,
        receiverCableM: 300,
        ...rarely({ lengthM: Math.abs(spanM) + pick(-300, 1, 200, 700), ...reasons }, 0.12),
        ...(repeats && { lengthM: 400, ...reasons }),
        ...rarely({ bond: pick('CI.180', 'CI.300') }, 0.1),
        ...rarely({ substationDistanceM: pick(1000, 6000) }, 0.1),
        ...rarely({ track: undefined }),
        ...rarely({ feedCableM: undefined }),
        ...rarely(
          { coding: pick('fixed', undefined), stretch: 'Alba-Bra', supply: pick('Alba', 'Bra'), receiverIn: 'station' },
          0.06,
        ),
      })
      const [jointM, sign] = rising ? [lowM, 1] : [highM, -1]
      const overlap = rarely({ overlap: { releaseAt: km(jointM + sign * pick(70, 150, 300)), circuit: id } }, 0.3)
      const [direction, role] = [rising ? 'rising' : 'falling', pick('block', 'protection')]
      if (random() < 0.3) signals.push({ id: `S${id}`, track, at: km(jointM - sign * 25), direction, role, ...overlap })
      const hz = pick(0, 1, 2, 3)
      const figures = {
        carrierHz: 2000 + 100 * hz,
        codeHz: 5 + hz,
        modulationHz: 110 + hz,
        shuntOhm: 0.3,
        immunityMa: 200,
      }
      if (!repeats && random() < 0.2) {
        overlays.push({
          id: `O${id}`,
          track,
          from: km(lowM + pick(0, 40)),
          to: km(highM),
          endToleranceM: pick(0, 30),
          ...figures,
        })
      }
      atM = highM
    }
  }
  const crossings = [20_200, pick(20_900, 21_600)].map((metres, n) => ({
    id: `PL${n}`,
    at: km(metres),
    nextSignalM: pick(700, 2000),
  }))
  return {
    format: 1,
    catenaryMm2: 320,
    substations: [{ at: km(pick(16_000, 20_300, 21_700, 27_000)) }, { at: km(40_000) }],
    equipment: { test: CONFIRMED },
    circuits,
    signals,
    overlays,
    ...rarely({ crossingGroups: [{ id: 'G', longestTrainM: 300, crossings }] }, 0.3),
  }
}

/** The project with each of its values put through `change`, which is told the name of its field. */
export const mapped = (project, change) => JSON.parse(JSON.stringify(project), change)

export const moved = (project, move) =>
  mapped(project, (field, value) =>
    ['from', 'to', 'at', 'releaseAt'].includes(field) ? kmPointAt(move(kmPointMm(value))) : value,
  )
