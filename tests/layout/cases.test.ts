import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { checkWords } from '../../app/checks/words'
import { translator } from '../../app/messages/translator'
import { readProject } from '../../app/project/read'
import { openQuestions } from '../../calc/edits/settle'
import { jointsOf } from '../../calc/layout/joints'
import { verify } from '../../calc/verify'
import { faultsIn } from './lines'

const folder = (name) => new URL(`../fixtures/layout/${name}/`, import.meta.url)
const namesIn = (name) => readdirSync(folder(name)).map((file) => file.replace('.binario', ''))
const verified = (kind, name) => verify(readProject(readFileSync(new URL(`${name}.binario`, folder(kind)))).project)

// Each with all that keeps it from passing, and the figures that its words must give.
const WRONG = {
  '1999m-typed-over-2017m': [['incomplete 101 kilometres'], /1999.m.*2017.m/],
  'authorisation-still-to-be-requested': [
    ['fail G crossing.group count', 'fail G crossing.group spread'],
    /“da richiedere” is not an authorisation/,
  ],
  'block-section-with-a-missing-circuit': [['incomplete 105 gap'], /1350 m between circuits 101 and 105.*B1 and B5/],
  'block-signal-with-no-joint': [['fail B1 signal.occupation section'], /between signals B1 and B3/],
  'code-fed-from-behind-the-train': [['incomplete 101 feedBehindTrain'], /fed at km 10\+000.*B1/],
  'cross-bond-inside-circuit': [['fail 101 relay.pickup'], /./],
  'crossing-released-by-a-circuit-1km-away': [['incomplete 1 releaseShort'], /101 ends 1100 m from the crossing/],
  'fixed-circuit-overloads-its-bond': [['fail 101 bond.unbalance', 'fail 101 bond.duty permanent'], /190.A.*105.A/],
  'joint-2m-before-signal-hides-short-circuit': [['incomplete 11 mainSignal'], /past signal P, and is 60 m long/],
  'light-bond-next-to-substation-bond': [['incomplete 103 neighbourBond'], /circuit 101 has a substation’s bond 700.m/],
  'one-way-circuit-with-signals-both-ways': [['incomplete 101 signalsBothWays'], /B1 and B1d/],
  'release-id-is-both-overlay-and-circuit': [['incomplete P releaseTwice'], /both a circuit and an overlay/],
  'release-overlay-may-end-at-70m': [['fail P signal.overlap releaseCircuit'], /tolerance of 30 m/],
  'run-over-where-track-is-renamed': [['fail 101 joint.run-over'], /103/],
  'running-line-circuit-marked-fixed': [['incomplete II codedNeighbours'], /coded circuits 101 and 103/],
  'short-circuit-past-signal-on-station-track': [['incomplete 11 mainSignal'], /past signal P, and is 60 m long/],
  'station-receiver-on-80m-of-cable-6km-out': [['incomplete 101 cableRun'], /80.m is given, but “Bra”.*6600.m/],
  'station-track-typed-as-line': [['incomplete II stationSignals'], /protection signal P and departure signal D/],
}

test('every wrong layout has its reason here', () => expect(namesIn('wrong').sort()).toEqual(Object.keys(WRONG).sort()))

test.each(Object.entries(WRONG))('%s does not pass', (name, [faults, words]) => {
  const { checks } = verified('wrong', name)
  expect(faultsIn(checks)).toEqual(faults)
  const unmet = checks.filter(({ status }) => status === 'fail' || status === 'incomplete')
  const said = (language) =>
    unmet
      .map((check) => checkWords(translator(language), check))
      .flatMap(({ why, notes }) => [why, ...notes])
      .join(' ')
  expect(said('en')).toMatch(words)
  expect(said('it')).not.toMatch(/[{}]|undefined|\.\./)
})

const WARNINGS = { 'branches-summed-into-900m': ['length.max 920'] }

test.each(namesIn('sound'))('%s passes, and is asked nothing', (name) => {
  const { verdict, checks } = verified('sound', name)
  expect({ verdict, faults: faultsIn(checks), asked: openQuestions(checks) }).toEqual({
    verdict: 'pass',
    faults: [],
    asked: [],
  })
  const ofLayout = checks.filter(
    ({ rule, status }) => status === 'warn' && /^(layout|length|signal|input)\./.test(rule),
  )
  expect(ofLayout.map(({ rule, value }) => `${rule} ${value}`)).toEqual(WARNINGS[name] ?? [])
})

test('the station example has 17 pairs of joints, with or without `leadsTo`', () => {
  const { project } = readProject(readFileSync(new URL('../../assets/examples/station.binario', import.meta.url)))
  const unled = project.circuits.map((each) => ({
    ...each,
    branches: each.branches?.map(({ leadsTo, ...branch }) => branch),
  }))
  expect([jointsOf(project).length, jointsOf({ ...project, circuits: unled }).length]).toEqual([17, 17])
})
