import type { Circuit } from '../../calc/project/circuit'
import type { Project } from '../../calc/project/project'
import { circuitCase } from '../../calc/verify'
import { drawChart } from '../drawing/circuit/chart-scene'
import { ballastChart, shuntChart } from '../drawing/circuit/charts'
import { drawSchematic } from '../drawing/circuit/schematic'
import type { Translator } from '../messages/translator'
import { bold, figure, FIGURE_WIDTH, sideBySide, subheading, type Block } from './blocks'

const CHART = { width: FIGURE_WIDTH / 2 - 12, height: 190 }

/** The schematic and the two charts. None for a circuit that could not be solved. */
export function circuitFigures(say: Translator, project: Project, circuit: Circuit): Block[] {
  const solved = circuitCase(project, circuit)
  if (!solved?.model || !solved.regulation) return []
  const { model, regulation, bond } = solved
  const atM = regulation.limitShuntAtM
  const shunt = atM === null ? undefined : { atM, label: say.t('schematic.worstShunt', { atM: Math.round(atM) }) }
  const charts = [shuntChart(model, regulation, say), ballastChart(model, regulation, say)]
  return [
    subheading(say.t('report.sheets.figures')),
    figure(drawSchematic({ circuit, bond, model, taps: regulation }, { width: FIGURE_WIDTH, shunt }, say)),
    sideBySide(
      charts.map((chart) => ({
        scene: drawChart(chart, CHART.width, CHART.height, say),
        caption: [bold(chart.title), '\n', chart.conditions],
      })),
    ),
  ]
}
