import {
  JSON_OPTION,
  OUTPUT_OPTION,
  SHEET_OPTIONS,
  SPREADSHEET_OPTIONS,
  type CommandSpec,
  type OptionSpec,
} from '../command'
import { DESIGN_COMMANDS } from './design'
import { FIELD_WORK_COMMANDS } from './field-work'

const CIRCUIT_OPTION: OptionSpec = { flags: '--circuit <id>', about: 'cli.circuit', required: true }

export const COMMANDS: CommandSpec[] = [
  {
    name: 'check',
    about: 'cli.check',
    files: ['file'],
    options: [
      JSON_OPTION,
      { flags: '--working', about: 'cli.check.working' },
      { flags: '--notes', about: 'cli.check.notes' },
      ...SPREADSHEET_OPTIONS,
    ],
    load: () => import('./check'),
  },
  {
    name: 'report',
    about: 'cli.report',
    files: ['file'],
    options: [
      OUTPUT_OPTION,
      { flags: '--detail [brief|summary|full]', about: 'cli.report.detail', alone: 'full' },
      { flags: '--circuit <id>', about: 'cli.report.circuit', repeats: true },
      { flags: '--include <chapter>', about: 'cli.report.include', repeats: true },
      { flags: '--only <chapter>', about: 'cli.report.only' },
      { flags: '--compare-with <file>', about: 'cli.report.compareWith' },
      { flags: '--issue <file>', about: 'cli.report.issue' },
      ...SPREADSHEET_OPTIONS,
    ],
    load: () => import('./report'),
  },
  {
    name: 'solve',
    about: 'cli.solve',
    files: ['file'],
    options: [
      CIRCUIT_OPTION,
      { flags: '--supply-v <volts>', about: 'cli.solve.supply', required: true },
      { flags: '--conductance <s-per-km>', about: 'cli.solve.conductance', required: true },
      { flags: '--shunt-ohm <ohms>', about: 'cli.solve.shuntOhm' },
      { flags: '--shunt-at <metres>', about: 'cli.solve.shuntAt' },
      { flags: '--shunt-on <branch>', about: 'cli.solve.shuntOn' },
      { flags: '--break-at <metres>', about: 'cli.solve.breakAt' },
      { flags: '--break-on <branch>', about: 'cli.solve.breakOn' },
      JSON_OPTION,
      ...SPREADSHEET_OPTIONS,
    ],
    load: () => import('./solve'),
  },
  {
    name: 'export',
    about: 'cli.export',
    files: ['file'],
    options: [OUTPUT_OPTION, ...SPREADSHEET_OPTIONS],
    load: () => import('./export'),
  },
  {
    name: 'update',
    about: 'update.cli',
    files: ['project', 'sheet'],
    options: [
      OUTPUT_OPTION,
      JSON_OPTION,
      { flags: '--remove-absent', about: 'update.cli.removeAbsent' },
      { flags: '--column <letter=field>', about: 'update.cli.column', repeats: true },
      ...SHEET_OPTIONS,
    ],
    load: () => import('./update'),
  },
  { name: 'template', about: 'cli.template', options: [OUTPUT_OPTION], load: () => import('./template') },
  {
    name: 'spice',
    about: 'cli.spice',
    files: ['file'],
    options: [
      CIRCUIT_OPTION,
      { flags: '--broken-rail', about: 'cli.spice.brokenRail' },
      { flags: '--failed-joint <id>', about: 'cli.spice.failedJoint' },
      { flags: '--traction', about: 'cli.spice.traction' },
      OUTPUT_OPTION,
      ...SPREADSHEET_OPTIONS,
    ],
    load: () => import('./spice'),
  },
  ...DESIGN_COMMANDS,
  ...FIELD_WORK_COMMANDS,
  { name: 'rules', about: 'cli.rules', options: [JSON_OPTION], load: () => import('./rules') },
  { name: 'ui', about: 'cli.ui', load: () => import('./ui') },
]
