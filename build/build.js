// npm run build [-- [--stale] TARGET…]: builds every target or the named ones; with --stale, only those out of date.
import { parseArgs } from 'node:util'
import { installIfMissing } from './install.js'
import { buildTargets, TARGET_NAMES } from './targets.js'

const { values, positionals } = parseArgs({ options: { stale: { type: 'boolean' } }, allowPositionals: true })

installIfMissing()
await buildTargets(positionals.length > 0 ? positionals : TARGET_NAMES, { onlyStale: values.stale })
