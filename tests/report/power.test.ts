import { expect, it } from 'vitest'
import { writeReport } from '../../app/report/write'
import { changed, powerCase } from '../cases/power'
import { describePdf, textOf } from './pdf'
import { FIRM, projectOf } from './projects'

const { project } = powerCase('double-track')
const chapter = async (of, only) => textOf((await writeReport(of, { language: 'it', only })).bytes)

describePdf('the chapters on power', () => {
  it('give the worst bond of each line, and say whose the method is', async () => {
    const text = await chapter(project, 'traction')
    expect(text).toMatch(/3 minuti 107 CI.500 1200,0 1300.*3 minuti 120 CI.300 762,3 800/s)
    expect(text).toContain('non è stato confrontato con una linea reale')
  })

  it('say that the currents were not worked out when the traffic is at fault', async () => {
    const faulty = changed(project, ({ traffic }) => (traffic[0].headwayMin = 0))
    expect(await chapter(faulty, 'traction')).toContain('Le correnti non sono state calcolate')
  })

  it('give each cabinet’s voltage and the least section, without the word feeder', async () => {
    const text = await chapter(project, 'feeder')
    expect(text).toMatch(/Sezione minima sufficiente: 16 mm².*G6 18\+400 .* 123,85/s)
    expect(text).not.toMatch(/feeder/i)
  })

  it('are in no report of a project that has neither', async () => {
    expect(await chapter(projectOf([FIRM]), undefined)).not.toMatch(/Correnti di trazione|Dorsale e garitte/)
  })
})
