import { JSON_OPTION, SPREADSHEET_OPTIONS, type CommandSpec } from '../command'

const required = true

export const FIELD_WORK_COMMANDS: CommandSpec[] = [
  {
    name: 'readings',
    about: 'fieldWork.cli.readings',
    files: ['file'],
    options: [JSON_OPTION, ...SPREADSHEET_OPTIONS],
    load: () => import('./readings'),
  },
  {
    name: 'adjustment-sheets',
    about: 'fieldWork.cli.sheets',
    files: ['file'],
    options: [{ flags: '-o, --output <file>', about: 'fieldWork.cli.workbook', required }, ...SPREADSHEET_OPTIONS],
    load: () => import('./adjustment-sheets'),
  },
  {
    name: 'sensitivity',
    about: 'fieldWork.cli.sensitivity',
    files: ['file'],
    options: [{ flags: '--circuit <id>', about: 'cli.circuit', required }, JSON_OPTION, ...SPREADSHEET_OPTIONS],
    load: () => import('./sensitivity'),
  },
  {
    name: 'derive-rails',
    about: 'fieldWork.cli.rails',
    options: [
      { flags: '--length <metres>', about: 'fieldWork.cli.length', required },
      { flags: '--open-volts <volts>', about: 'fieldWork.cli.openVolts', required },
      { flags: '--open-amperes <amperes>', about: 'fieldWork.cli.openAmperes', required },
      { flags: '--open-phase <degrees>', about: 'fieldWork.cli.phase', required },
      { flags: '--short-volts <volts>', about: 'fieldWork.cli.shortVolts', required },
      { flags: '--short-amperes <amperes>', about: 'fieldWork.cli.shortAmperes', required },
      { flags: '--short-phase <degrees>', about: 'fieldWork.cli.phase', required },
      JSON_OPTION,
    ],
    load: async () => ({ run: (await import('./derive')).runRails }),
  },
  {
    name: 'derive-impedance',
    about: 'fieldWork.cli.impedance',
    options: [
      { flags: '--volts <volts>', about: 'fieldWork.cli.volts', required },
      { flags: '--amperes <amperes>', about: 'fieldWork.cli.amperes', required },
      { flags: '--phase <degrees>', about: 'fieldWork.cli.phase', required },
      JSON_OPTION,
    ],
    load: async () => ({ run: (await import('./derive')).runImpedance }),
  },
]
