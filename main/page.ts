import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { app, protocol, session } from 'electron'

const SCHEME = 'binario'

/** `npm run dev` serves the page itself. An installed application never obeys the variable. */
const developmentUrl = app.isPackaged ? undefined : process.env.BINARIO_DEV_URL

export const PAGE_URL = developmentUrl ?? `${SCHEME}://app/`

export const isPage = (url: string): boolean => url.split('#')[0] === PAGE_URL

function isLocal(url: string): boolean {
  if (isPage(url) || /^(blob|data|devtools):/.test(url)) return true
  return developmentUrl !== undefined && new URL(url).host === new URL(developmentUrl).host
}

/** Gives the page an origin of its own, with none of the reach of `file:`. Must run before the application is ready. */
export function confinePage(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  // The system's proxy settings may otherwise send Chromium looking for a proxy script.
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('session-created', (created) => {
    // The spell checker downloads its dictionaries as soon as it has a language.
    created.setSpellCheckerEnabled(false)
    created.setSpellCheckerLanguages([])
  })
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.on('will-navigate', (event, url) => {
      if (url !== developmentUrl) event.preventDefault()
    })
  })
}

/** Serves the one HTML file, and refuses every other request and every permission. */
export function servePage(): void {
  // Read now, so that a missing file stops the start with its name, and a second window shows the same page.
  const page = developmentUrl === undefined ? readFileSync(join(__dirname, '..', 'binario.html')) : ''
  protocol.handle(SCHEME, () => new Response(page, { headers: { 'content-type': 'text/html; charset=utf-8' } }))
  const { defaultSession } = session
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isLocal(url) }))
  defaultSession.setPermissionRequestHandler((_, _permission, answer) => answer(false))
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.on('will-download', (event) => event.preventDefault())
}
