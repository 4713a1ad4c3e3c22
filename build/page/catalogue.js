import { build } from 'vite'
import { inRoot } from '../paths.js'

/** The keys of the first screen's messages. A key that is missing here only makes the launch slower. */
const FIRST_SCREEN = /^(window|table|field|status|choice|files|start|example|count)\.|^\w+\.(page|command|guide)$/
const LATE_MODULE = '\0binario-late-messages'
const LATE_CHUNK = 'late-messages.js'

/**
 * Runs in the page, which gets it as source text. It fetches the other messages when one of them is first looked up.
 * @param {Record<string, object>} known
 * @param {RegExp} isKnown
 * @param {() => object} others
 */
function filledOnDemand(known, isKnown, others) {
  let whole = false
  /** @param {string | symbol} key */
  const holding = (key) => {
    if (whole || isKnown.test(String(key))) return known
    Object.assign(known, others())
    whole = true
    return known
  }
  return new Proxy(known, {
    get: (_, key) => Reflect.get(holding(key), key),
    has: (_, key) => Reflect.has(holding(key), key),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(holding(key), key),
    ownKeys: () => Reflect.ownKeys(holding('')),
  })
}

/** @returns {Promise<[string, object][]>} */
async function allMessages() {
  const built = await build({
    configFile: false,
    logLevel: 'warn',
    build: { ssr: inRoot('app/messages/catalogue/index.ts'), write: false },
  })
  const [{ code }] = /** @type {import('vite').Rolldown.RolldownOutput} */ (built).output
  const { CATALOGUE } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)
  return Object.entries(CATALOGUE)
}

/**
 * Puts the messages in the page as JSON, which is read many times faster than the code that lists and merges them. Only
 * the first screen's are in the start-up code.
 * @returns {import('vite').Plugin}
 */
export function catalogueAsJson() {
  /** @type {ReturnType<typeof allMessages> | undefined} */
  let messages
  const part = async (/** @type {boolean} */ first) => {
    const entries = (await (messages ??= allMessages())).filter(([key]) => FIRST_SCREEN.test(key) === first)
    return `JSON.parse(${JSON.stringify(JSON.stringify(Object.fromEntries(entries)))})`
  }
  return {
    name: 'binario:catalogue-as-json',
    enforce: 'pre',
    resolveId: { filter: { id: new RegExp(`^${LATE_MODULE}`) }, handler: (id) => id },
    load: {
      filter: { id: [/app[\\/]messages[\\/]catalogue[\\/]index\.ts$/, new RegExp(`^${LATE_MODULE}`)] },
      async handler(id) {
        if (id === LATE_MODULE) return `export const messages = ${await part(false)}`
        this.emitFile({ type: 'chunk', id: LATE_MODULE, fileName: LATE_CHUNK, preserveSignature: 'strict' })
        const others = `() => binarioChunks.require("./${LATE_CHUNK}").messages`
        return `export const CATALOGUE = (${filledOnDemand})(${await part(true)}, ${FIRST_SCREEN}, ${others})`
      },
    },
  }
}
