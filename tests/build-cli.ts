import { execFileSync } from 'node:child_process'
import { inRoot } from '../build/paths.js'

export default function buildCli(): void {
  execFileSync(process.execPath, [inRoot('build/build.js'), '--stale', 'cli'], { stdio: 'inherit' })
}
