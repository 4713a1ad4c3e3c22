import { execFileSync } from 'node:child_process'
import { inRoot } from '../../../build/paths.js'

export default function buildWindow(): void {
  execFileSync(process.execPath, [inRoot('build/build.js'), '--stale', 'page', 'main'], { stdio: 'inherit' })
}
