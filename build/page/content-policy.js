import { createHash } from 'node:crypto'

/**
 * The policy under which only these scripts run, and nothing is loaded or sent anywhere.
 * @param {string[]} scripts
 */
export function contentPolicy(scripts) {
  const hashes = scripts.map((code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`)
  return [
    "default-src 'none'",
    `script-src ${hashes.join(' ')}`,
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    'font-src data:',
    'worker-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ')
}
