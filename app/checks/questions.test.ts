import { expect, test } from 'vitest'
import { openQuestions } from '../../calc/edits/settle'
import { verify } from '../../calc/verify'
import { projectOf, soundCircuit } from '../../tests/cases/checks'
import { translator } from '../messages/translator'
import { questionWords } from './questions'

test('a doubted figure of a branch names the branch', () => {
  const branches = [{ id: '3.a', atM: 90, lengthM: 0.06, end: 'open' }]
  const [question] = openQuestions(verify(projectOf([soundCircuit({ branches })])).checks)
  expect(questionWords(translator('it'), question).text).toMatch(/^Lunghezza del ramo 3\.a: 0,06\sm/)
})
