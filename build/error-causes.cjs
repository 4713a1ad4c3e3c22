// Loaded before Electron's installer, which prints only an error's stack: for the network that is "fetch failed", and
// the reason, such as a refused connection or an unknown certificate, lies in its `cause`.
const { fetch } = globalThis

globalThis.fetch = (/** @type {RequestInfo | URL} */ url, /** @type {RequestInit=} */ options) =>
  fetch(url, options).catch((error) => {
    throw error.cause ? new Error(`${url}: ${error.cause.message || error.cause.code}`) : error
  })
