import { build } from 'vite'
import { inRoot } from '../paths.js'

/**
 * Puts the messages in the page as one JSON text, which is read many times faster at launch than the code that lists
 * and merges them.
 * @returns {import('vite').Plugin}
 */
export const catalogueAsJson = () => ({
  name: 'binario:catalogue-as-json',
  enforce: 'pre',
  load: {
    filter: { id: /app[\\/]messages[\\/]catalogue[\\/]index\.ts$/ },
    async handler() {
      const built = await build({
        configFile: false,
        logLevel: 'warn',
        build: { ssr: inRoot('app/messages/catalogue/index.ts'), write: false },
      })
      const [{ code }] = /** @type {import('vite').Rolldown.RolldownOutput} */ (built).output
      const { CATALOGUE } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)
      return `export const CATALOGUE = JSON.parse(${JSON.stringify(JSON.stringify(CATALOGUE))})`
    },
  },
})
