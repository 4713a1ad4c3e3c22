/** A project whose circuits all differ in length and cables, so that no cache can help. Binario chooses every tap. */
export function lineOf(count) {
  const spread = (index, step, low, high) => Number((low + ((index * step) % 1) * (high - low)).toFixed(3))
  const circuits = Array.from({ length: count }, (_, index) => {
    const station = index % 5 === 4
    return {
      id: `${index + 1}`,
      kind: station ? 'station' : 'line',
      lengthM: spread(index, Math.SQRT2, station ? 100 : 600, station ? 900 : 2000),
      speedKmh: 160,
      substationDistanceM: Math.round(spread(index, Math.E, 100, 10_000)),
      feedCableM: spread(index, Math.PI, 10, 1500),
      receiverCableM: spread(index, Math.LN2, 10, 1500),
    }
  })
  return { format: 1, catenaryMm2: 440, circuits }
}

const CIRCUITS_A_TRACK = 500

const kmPoint = (metres) => `${Math.floor(metres / 1000)}+${String(metres % 1000).padStart(3, '0')}`

/** The same circuits end to end, with cross bonds and joint detectors. Every fifth has three branches, one with a receiver. */
export function networkOf(count, illustrativeSet) {
  const crossBonds = []
  let endM = 0
  const circuits = lineOf(count).circuits.map(({ lengthM, substationDistanceM, ...circuit }, index) => {
    const track = `${Math.floor(index / CIRCUITS_A_TRACK) + 1}`
    const startM = index % CIRCUITS_A_TRACK === 0 ? 0 : endM
    endM = startM + Math.round(lengthM)
    if (index % 3 === 0) crossBonds.push({ track, at: kmPoint(startM) })
    const at = (share) => Math.round(share * lengthM)
    const branches = [
      { id: 'a', atM: at(0.2), lengthM: 60 + (index % 70), end: 'receiver', receiverCableM: circuit.receiverCableM },
      { id: 'b', atM: at(0.5), lengthM: 30 + (index % 35), end: 'bond' },
      { id: 'c', atM: at(0.8), lengthM: 20 + (index % 45), end: 'open' },
    ]
    const placed = { ...circuit, track, from: kmPoint(startM), to: kmPoint(endM), equipment: 'set' }
    return index % 5 === 4 ? { ...placed, branches } : placed
  })
  const substations = Array.from({ length: 35 }, (_, index) => ({ at: kmPoint(20_000 * index + 7) }))
  const equipment = { set: { ...illustrativeSet, jointDetector: { tripOhm: 2.4 } } }
  return { format: 1, catenaryMm2: 440, substations, crossBonds, equipment, circuits }
}

const CIRCUIT_M = 1000

/** One long track, with an item of each list every few circuits, and a break in the kilometres in every tenth. */
export function lineWithEveryList(count) {
  const track = 'pari'
  const at = (index, pastM = 0) => kmPoint(index * CIRCUIT_M + pastM)
  const every = (step, item) => Array.from({ length: Math.floor(count / step) }, (_, n) => item(n * step))
  const circuits = lineOf(count).circuits.map(({ lengthM, substationDistanceM, ...circuit }, index) => ({
    ...circuit,
    track,
    from: at(index),
    to: at(index + 1),
    feedCabinet: `A${index - (index % 2)}`,
    ...(index % 10 === 1 && { lengthM: CIRCUIT_M + 120, reasons: { lengthM: 'Salto di progressiva' } }),
    ...(index % 25 === 4 && { branches: [{ id: 'a', atM: 200, lengthM: 40, end: 'open' }] }),
  }))
  return {
    format: 1,
    catenaryMm2: 440,
    tracks: [{ name: track }],
    stations: every(10, (n) => ({ name: `S${n}`, at: at(n + 4, 500) })),
    substations: every(20, (n) => ({ at: at(n) })),
    crossBonds: every(3, (n) => ({ at: at(n) })),
    signals: every(2, (n) => ({ id: `P${n}`, track, at: at(n, 970), direction: 'rising', role: 'block' })),
    overlays: every(10, (n) => ({ id: `O${n}`, track, from: at(n, 100), to: at(n, 400), carrierHz: 8000 })),
    crossingGroups: every(5, (n) => ({
      id: `G${n}`,
      scheme: 'V303',
      crossings: [{ id: `PL${n}`, at: at(n, 500), releaseCircuit: `${n + 2}` }],
    })),
    singleLineWorking: every(10, (n) => ({ id: `S${n}` })),
    traffic: [{ track, peakA: 2000, meanA: 1000, speedKmh: 140, headwayMin: 6 }],
    cabinets: every(2, (n) => ({ id: `A${n}`, at: at(n) })),
    feederRuns: every(10, (n) => ({ id: `D${n}`, from: at(n), to: at(n + 9), sectionMm2: 25 })),
    visits: every(2, (n) => ({ circuit: `${n + 1}`, date: '2026-03-31', supplyV: 150, limitShuntOhm: 0.9 })),
    circuits,
  }
}

/** The same project on one set with five tolerances, and any `more`. */
export function withFiveTolerances(project, illustrativeSet, more) {
  const tolerancePercent = {
    railOhmPerKm: 15,
    bondOhm: 10,
    feedSeriesOhm: 5,
    axleOhm: 50,
    bondUnbalanceFactor: 15,
    ...more,
  }
  const circuits = project.circuits.map((circuit) => ({ ...circuit, equipment: 'set' }))
  return { ...project, equipment: { set: { ...illustrativeSet, tolerancePercent } }, circuits }
}
