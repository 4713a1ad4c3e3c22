import { expect, test } from 'vitest'
import { RULES } from '../../calc/rules'
import { CATALOGUE } from '../messages/catalogue'
import { translator } from '../messages/translator'
import { ruleWords } from './rules'

const figuresIn = (text) =>
  text
    .replace(/CI\.\d+/g, '')
    .match(/\d+(?:[.,]\d+)?/g)
    ?.map((each) => Number(each.replace(',', '.'))) ?? []

// Copied from the circulars, in the order in which each rule's text gives them.
const LIMITS = {
  'length.max': [2000, 900],
  'length.min': [0.45, 36, 100],
  'bond.type': [320, 5, 5],
  'bond.unbalance': [200, 175, 120, 105, 70],
  'bond.duty': [3, 20, 1300, 800, 500, 800, 500, 300, 500, 300, 180],
  'shunt.limit': [0.05, 0.25, 165, 0.5, 157.5],
  'relay.pickup': [0.5, 135, 142.5, 0.05, 0.5],
  'axle.current': [2.7, 0.5],
  'code.timing': [35, 65, 75, 120, 180, 270],
  'supply.quality': [135, 157.5, 47.5, 51, 10, 380, 1000, 1000],
  'signal.occupation': [20, 38],
  'signal.overlap': [100],
  'joint.detector': [3, 2.4],
  'receiver.immunity': [10, 32.5, 65, 1300, 20, 1.2, 50],
  'overlay.limits': [1300, 1500, 30, 0.25, 180, 1985, 60],
  'crossing.group': [3, 1500],
}

test.each(['it', 'en'])('each rule’s text gives the limits of its circular, in %s', (language) => {
  const texts = ruleWords(translator(language)).filter(({ id }) => id in LIMITS)
  expect(Object.fromEntries(texts.map(({ id, text }) => [id, figuresIn(text)]))).toEqual(LIMITS)
})

test('the two languages give every rule and interpretation the same figures', () => {
  const figures = (language) =>
    ruleWords(translator(language)).map(({ id, text, readings }) => [
      id,
      figuresIn([text, ...readings].join(' ').replace('1ª', '')).sort(),
    ])
  expect(figures('it')).toEqual(figures('en'))
})

test('every term of a rule’s text is one that the rule declares', () => {
  for (const { id, terms = {} } of RULES) {
    const used = CATALOGUE[`rule.${id}.text`].it.match(/(?<=\{)\w+(?=\})/g) ?? []
    expect(
      used.filter((name) => !(name in terms)),
      id,
    ).toEqual([])
  }
})
