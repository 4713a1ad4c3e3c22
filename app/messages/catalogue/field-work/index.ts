import type { Catalogue } from '../../entry'
import { cli } from './cli'
import { derive } from './derive'
import { measurements } from './measurements'
import { rules } from './rules'
import { sensitivity } from './sensitivity'
import { sheet } from './sheet'
import { visits } from './visits'

export const fieldWork = {
  ...rules,
  ...sheet,
  ...visits,
  ...measurements,
  ...derive,
  ...sensitivity,
  ...cli,
  'fieldWork.netlist.command': {
    it: 'Esporta netlist ngspice del c.d.b.…',
    en: 'Export the circuit’s ngspice netlist…',
  },
  'fieldWork.netlist.unsolved': {
    it: 'Il c.d.b. {text} non è calcolabile, quindi non ha una netlist: le sue verifiche dicono che cosa manca.',
    en: 'Circuit {text} cannot be solved, so it has no netlist: its checks say what is missing.',
  },
} satisfies Catalogue
