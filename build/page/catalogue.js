import { build } from 'vite'
import { inRoot } from '../paths.js'

/** @returns {Promise<object>} */
async function allMessages() {
  const built = await build({
    configFile: false,
    logLevel: 'warn',
    build: { ssr: inRoot('app/messages/catalogue/index.ts'), write: false },
  })
  const [{ code }] = /** @type {import('vite').Rolldown.RolldownOutput} */ (built).output
  const { CATALOGUE } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)
  return CATALOGUE
}

/**
 * Puts the messages in the page as JSON, which is read many times faster than the code that lists and merges them.
 * @returns {import('vite').Plugin}
 */
export const catalogueAsJson = () => ({
  name: 'binario:catalogue-as-json',
  enforce: 'pre',
  load: {
    filter: { id: /app[\\/]messages[\\/]catalogue[\\/]index\.ts$/ },
    handler: async () => `export const CATALOGUE = JSON.parse(${JSON.stringify(JSON.stringify(await allMessages()))})`,
  },
})
