import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Linter } from 'eslint'
import { expect, it } from 'vitest'
import { temporaryFolder } from '../tests/temporary-folder'
import { noImportCycle } from './no-import-cycle.js'

it('finds a cycle that runs through an import of types, and leaves other imports alone', () => {
  const cwd = temporaryFolder()
  const rule = "import { site } from './site'\nimport { check } from './check'\n"
  writeFileSync(join(cwd, 'rule.ts'), rule)
  writeFileSync(join(cwd, 'site.ts'), "import {\n  bond,\n} from './bond'\n")
  writeFileSync(join(cwd, 'bond.ts'), "import type { Rule } from './rule'\n")
  writeFileSync(join(cwd, 'check.ts'), '')
  const config = { files: ['*.ts'], plugins: { own: { rules: { noImportCycle } } }, rules: { 'own/noImportCycle': 2 } }
  expect(new Linter({ cwd }).verify(rule, config, join(cwd, 'rule.ts'))).toMatchObject([
    { line: 1, message: 'This import closes a cycle: site.ts → bond.ts → rule.ts.' },
  ])
})
