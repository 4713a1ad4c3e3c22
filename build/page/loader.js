// These run in the page and its workers, which get them as source text: neither may use anything outside itself.

/** @typedef {(require: (name: string) => unknown, exports: object, module: { exports: object }) => void} Factory */
/** @typedef {{ factories: Record<string, Factory>, require(name: string): unknown, worker?(name: string): Worker }} Chunks */

/**
 * CommonJS in small. `fetch` is asked to add a factory that is missing.
 * @param {(name: string) => void} [fetch]
 * @returns {Chunks}
 */
export function chunkTable(fetch) {
  /** @type {Record<string, Factory>} */
  const factories = {}
  /** @type {Map<string, { exports: object }>} */
  const modules = new Map()

  /** @param {string} name */
  function require(name) {
    const loaded = modules.get(name)
    if (loaded) return loaded.exports
    if (!factories[name]) fetch?.(name)
    const factory = factories[name]
    if (!factory) throw new Error(`${name} is missing or damaged`)
    // Vue takes the default export only from what is marked as a module.
    const module = { exports: { [Symbol.toStringTag]: 'Module' } }
    modules.set(name, module)
    try {
      factory(require, module.exports, module)
    } catch (error) {
      modules.delete(name)
      throw error
    }
    return module.exports
  }

  return { factories, require }
}

/**
 * The page's chunks: a stored one becomes a script when it is first required, and a worker is put together from those
 * that it can reach. It gets them in one blob, because a page opened from disk may not load a worker from a file.
 * @param {typeof chunkTable} table
 * @param {Record<string, string[]>} workers
 * @returns {Chunks}
 */
export function pageChunks(table, workers) {
  const stored = (/** @type {string} */ name) => document.getElementById(name)?.textContent ?? ''
  const chunks = table((name) => {
    const script = Object.assign(document.createElement('script'), { text: stored(name) })
    document.head.appendChild(script).remove()
  })
  /** @type {Record<string, string>} */
  const urls = {}

  /** @param {string} entry */
  function workerUrl(entry) {
    const source = (/** @type {string} */ name) =>
      stored(name) || `binarioChunks.factories[${JSON.stringify(name)}]=(${chunks.factories[name]});`
    const parts = [
      `var binarioChunks=(${table})();`,
      ...(workers[entry] ?? []).map(source),
      `binarioChunks.require(${JSON.stringify(entry)})`,
    ]
    return URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }))
  }

  return { ...chunks, worker: (entry) => new Worker((urls[entry] ??= workerUrl(entry))) }
}
