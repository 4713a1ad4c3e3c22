import { lineOf } from './circuits.mjs'

const kmPoint = (metres) => `${Math.floor(metres / 1000)}+${String(metres % 1000).padStart(3, '0')}`

/** A double track with trains on both, a substation about every 20 km and a cross bond at every fourth joint. */
export function lineWithTraffic(count) {
  const jointsM = [0]
  const circuits = lineOf(count).circuits.map(({ lengthM, substationDistanceM, ...circuit }, index) => {
    if (index % 2 === 0) jointsM.push(jointsM.at(-1) + 700 + Math.round(lengthM / 2))
    const [from, to] = jointsM.slice(-2).map(kmPoint)
    return { ...circuit, kind: 'line', track: index % 2 === 0 ? 'up' : 'down', from, to }
  })
  const places = (wanted) => jointsM.filter((_, at) => wanted(at)).map((metres) => ({ at: kmPoint(metres) }))
  return {
    format: 1,
    catenaryMm2: 440,
    substations: places((at) => at % 15 === 0 || at === jointsM.length - 1),
    crossBonds: places((at) => at % 4 === 2),
    traction: { substationOhm: 0.12, railOhmPerKm: 0.03, unbalancePercent: 8 },
    traffic: [
      { track: 'up', peakA: 1500, meanA: 800, speedKmh: 140, headwayMin: 8 },
      { track: 'down', peakA: 1200, meanA: 700, speedKmh: 100, headwayMin: 12 },
    ],
    circuits,
  }
}
