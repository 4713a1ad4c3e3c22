import { lineOf } from './circuits.mjs'

const kmPoint = (metres) => `${Math.floor(metres / 1000)}+${String(metres % 1000).padStart(3, '0')}`

const cables = (index) => ({ feedCableM: 20 + (index % 97), receiverCableM: 20 + (index % 89) })

/** A double track with trains on both, a substation about every 20 km and a cross bond at every fourth joint. */
export function lineWithTraffic(count) {
  const jointsM = [0]
  const circuits = lineOf(count).circuits.map(({ lengthM, id }, index) => {
    if (index % 2 === 0) jointsM.push(jointsM.at(-1) + 700 + Math.round(lengthM / 2))
    const [from, to] = jointsM.slice(-2).map(kmPoint)
    return { id, ...cables(index), speedKmh: 160, kind: 'line', track: index % 2 === 0 ? 'up' : 'down', from, to }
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

/** In the page: from the next key to the painted frame that has the new overall verdict, and the charts drawn again. */
function timeNextEdit(fails) {
  window.editMs = new Promise((resolve) => {
    const shown = () => {
      const verdict = document.querySelector('[aria-label="Overall verdict"] .verdict')?.textContent.trim()
      return verdict && verdict.startsWith('Fail') === fails && !document.querySelector('[aria-busy=true]')
    }
    const start = ({ timeStamp }) => {
      const look = () =>
        shown() ? setTimeout(() => resolve(performance.now() - timeStamp)) : requestAnimationFrame(look)
      requestAnimationFrame(look)
    }
    addEventListener('keydown', start, { once: true, capture: true })
  })
}

/** Types currents that fail and pass in turn, in a window that shows `lineWithTraffic`. */
export async function timeTrafficEdits(page, count) {
  await page.getByRole('navigation').getByText('Traction currents').click()
  await page.getByRole('img', { name: /^Track up/ }).waitFor({ timeout: 120_000 })
  const times = []
  for (let edit = 0; edit < count; edit++) {
    const fails = edit % 2 === 0
    await page.getByLabel('Peak current (A), row 1').fill(`${(fails ? 4000 : 1200) + edit}`)
    await page.evaluate(timeNextEdit, fails)
    await page.keyboard.press('Enter')
    times.push(await page.evaluate(() => window.editMs))
  }
  return times
}
