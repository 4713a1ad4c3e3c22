import type { Bridge, Host } from '../../app/host'
import { browserHost } from './browser'
import { electronHost } from './electron'

const { binario: bridge } = globalThis as { binario?: Bridge }

export const host: Host = bridge ? electronHost(bridge) : browserHost()
