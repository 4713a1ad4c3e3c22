import { describe } from 'vitest'
import { hasDisplay, installedElectron } from '../../../build/electron-runtime.js'
import { onPath } from './programs'

export const chromiumPath = (): string | undefined =>
  process.env.CHROMIUM_PATH ?? ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean)

/** `describe`, but skipped with a warning on a machine that lacks what it needs. In CI that is a failure. */
export function describeWith(needs: Record<string, unknown>, title: string, body: () => void): void {
  const missing = Object.keys(needs).filter((name) => !needs[name])
  if (missing.length === 0) return void describe(title, body)
  const reason = `"${title}" needs ${missing.join(' and ')}`
  if (process.env.CI === 'true') throw new Error(reason)
  process.stderr.write(`SKIPPED: ${reason}.\n`)
  describe.skip(title, body)
}

export const windowNeeds = () => ({ 'the Electron runtime': installedElectron(), 'a display or Xvfb': hasDisplay() })

export const describeWindow = (title: string, body: () => void): void => describeWith(windowNeeds(), title, body)
