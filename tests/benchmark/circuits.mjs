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
