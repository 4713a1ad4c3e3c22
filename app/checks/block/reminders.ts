import { isCoded } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { isInstallation } from '../../../calc/project/single-track'
import { hasCrossings, hasFixedCurrent } from '../../../calc/single-track/findings'
import type { MessageKey } from '../../messages/translator'

/** A requirement that no calculation can check. It has no status, and never counts towards a verdict. */
export interface Reminder {
  clause: string
  text: MessageKey
}

export interface ReminderGroup {
  title: MessageKey
  appliesTo(project: Project): boolean
  reminders: readonly Reminder[]
}

const hasCodedCircuits = ({ circuits }: Project): boolean => circuits.some(isCoded)

/** `docs/coverage.md` lists the same clauses, and a test holds the two together. */
export const REMINDER_GROUPS: readonly ReminderGroup[] = [
  {
    title: 'reminders.block',
    appliesTo: hasCodedCircuits,
    reminders: [
      { clause: 'CT 1982 II-1-01', text: 'reminder.equipmentType' },
      { clause: 'CT 1982 II-2-01', text: 'reminder.normalAspect' },
      { clause: 'CT 1982 II-2-03', text: 'reminder.wrongAspect' },
      { clause: 'CT 1982 II-2-04', text: 'reminder.clearing' },
      { clause: 'CT 1982 II-2-05', text: 'reminder.announcement' },
      { clause: 'CT 1982 II-2-06', text: 'reminder.recording' },
      { clause: 'CT 1982 II-3-04', text: 'reminder.decoding' },
      { clause: 'CT 1982 II-3-06', text: 'reminder.slowDown' },
      { clause: 'CT 1982 II-3-07', text: 'reminder.detector' },
      { clause: 'CT 1982 II-3-08', text: 'reminder.transients' },
      { clause: 'CT 1982 II-4-01', text: 'reminder.bothWays' },
      { clause: 'CT 1982 II-5-01', text: 'reminder.reversibleWorking' },
      { clause: 'CT 1982 II-6', text: 'reminder.supplySource' },
      { clause: 'CT 1982 II-7-01', text: 'reminder.blockSignals' },
    ],
  },
  {
    title: 'reminders.stations',
    appliesTo: ({ circuits }) => circuits.some((circuit) => circuit.kind === 'station' && isCoded(circuit)),
    reminders: [
      { clause: 'CT 1982 I-1', text: 'reminder.interlocking' },
      { clause: 'CT 1982 II-4-02', text: 'reminder.stationFeeds' },
      { clause: 'Circ. 215/1975 A, B', text: 'reminder.stationCoding' },
      { clause: 'CT 1982 II-4-03', text: 'reminder.stationReturn' },
      { clause: 'CT 1982 II-7-02', text: 'reminder.stationSignals' },
    ],
  },
  {
    title: 'reminders.lineside',
    appliesTo: hasCodedCircuits,
    reminders: [
      { clause: 'CT 1982 II-7-03', text: 'reminder.bondBuild' },
      { clause: 'CT 1982 II-7-03', text: 'reminder.bondLeads' },
      { clause: 'CT 1982 II-8-01', text: 'reminder.racks' },
      { clause: 'CT 1982 II-8-02', text: 'reminder.cabinets' },
      { clause: 'CT 1982 II-8-03', text: 'reminder.huts' },
      { clause: 'CT 1982 II-8-04', text: 'reminder.siting' },
      { clause: 'CT 1982 II-8-05', text: 'reminder.diagrams' },
      { clause: 'CT 1982 IV', text: 'reminder.protection' },
      { clause: 'CT 1982 V', text: 'reminder.remoteIndication' },
      { clause: 'CT 1982 VI', text: 'reminder.earthing' },
    ],
  },
  {
    // A project need not list the crossings of a coded line, so there these are always recalled.
    title: 'reminders.codedCrossings',
    appliesTo: (project) => hasCodedCircuits(project) || hasCrossings(project),
    reminders: [
      { clause: 'CT 1982 III-1-01', text: 'reminder.crossingWorking' },
      { clause: 'CT 1982 III-1-02', text: 'reminder.crossingDetection' },
      { clause: 'CT 1982 III-1-03', text: 'reminder.crossingAlarm' },
    ],
  },
  {
    title: 'field.overlays',
    appliesTo: ({ overlays = [] }) => overlays.length > 0,
    reminders: [
      { clause: 'CT 1982 III-1-04', text: 'reminder.overlayType' },
      { clause: 'CT 1982 III-1-04', text: 'reminder.overlayBallast' },
      { clause: 'CT 1982 III-1-04', text: 'reminder.overlayTemperature' },
      { clause: 'CT 1982 III-1-04', text: 'reminder.overlayFailSafe' },
    ],
  },
  {
    title: 'reminders.crossingGroups',
    appliesTo: ({ crossingGroups = [] }) => crossingGroups.some(isInstallation),
    reminders: [
      { clause: 'Circ. 351/1984', text: 'reminder.groupRelease' },
      { clause: 'Circ. 351/1984', text: 'reminder.groupRoadside' },
      { clause: 'Circ. 351/1984', text: 'reminder.groupLevers' },
      { clause: 'Circ. 351/1984', text: 'reminder.groupEmergency' },
    ],
  },
  {
    title: 'reminders.fixedBlock',
    appliesTo: hasFixedCurrent,
    reminders: [
      { clause: 'SBA2 1972', text: 'reminder.fixedNew' },
      { clause: 'SBA2 1972', text: 'reminder.fixedProving' },
    ],
  },
]

export function reminderGroupsFor(project: Project): ReminderGroup[] {
  return REMINDER_GROUPS.filter(({ appliesTo }) => appliesTo(project))
}
