import { JSON_OPTION, OUTPUT_OPTION, SPREADSHEET_OPTIONS, type CommandSpec } from '../command'

export const DESIGN_COMMANDS: CommandSpec[] = [
  {
    name: 'plan',
    about: 'design.cli.plan',
    options: [
      { flags: '--from <km>', about: 'design.cli.from', required: true },
      { flags: '--to <km>', about: 'design.cli.to', required: true },
      { flags: '--kind <line|station>', about: 'design.cli.kind', required: true },
      { flags: '--catenary <mm2>', about: 'design.cli.catenary' },
      { flags: '--substation <km>', about: 'design.cli.substation', repeats: true },
      { flags: '--joint <km>', about: 'design.cli.joint', repeats: true },
      { flags: '--speed <km/h>', about: 'design.cli.speed' },
      { flags: '--signal <km>', about: 'design.cli.signal', repeats: true },
      { flags: '--track <name>', about: 'design.cli.track' },
      { flags: '--station <name>', about: 'design.cli.station' },
      { flags: '--feed-cable <metres>', about: 'design.cli.feedCable' },
      { flags: '--receiver-cable <metres>', about: 'design.cli.receiverCable' },
      { flags: '--project <file>', about: 'design.cli.project' },
      { flags: '--equipment <name>', about: 'design.cli.equipment' },
      { flags: '--first-id <id>', about: 'design.cli.firstId' },
      { flags: '--step <number>', about: 'design.cli.step' },
      OUTPUT_OPTION,
    ],
    load: () => import('./plan'),
  },
  {
    name: 'headroom',
    about: 'design.cli.headroom',
    files: ['file'],
    options: [
      { flags: '--circuit <id>', about: 'design.cli.headroom.circuit', repeats: true },
      JSON_OPTION,
      ...SPREADSHEET_OPTIONS,
    ],
    load: () => import('./headroom'),
  },
  {
    name: 'materials',
    about: 'design.cli.materials',
    files: ['file'],
    options: [
      JSON_OPTION,
      { flags: OUTPUT_OPTION.flags, about: 'design.cli.materials.output' },
      ...SPREADSHEET_OPTIONS,
    ],
    load: () => import('./materials'),
  },
  {
    name: 'compare',
    about: 'design.cli.compare',
    files: ['old', 'new'],
    options: [JSON_OPTION, ...SPREADSHEET_OPTIONS],
    load: () => import('./compare'),
  },
]
