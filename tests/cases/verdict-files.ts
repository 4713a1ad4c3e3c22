import { readFileSync } from 'node:fs'
import { readProject } from '../../app/project/read'

/** A project of `tests/fixtures/verdicts/`, each of which stands for one kind of fault. */
export const verdictFile = (name: string) =>
  readProject(readFileSync(new URL(`../fixtures/verdicts/${name}.binario`, import.meta.url))).project
