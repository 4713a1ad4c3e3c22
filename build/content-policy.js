import { createHash } from 'node:crypto'

/** @param {string} html */
function scriptHashes(html) {
  return [...html.matchAll(/<script\b[^>]*>([\s\S]*?)<\/script>/g)].map(([, code = '']) => {
    // The HTML parser changes these two before the browser takes the hash.
    const parsed = code.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd')
    return `'sha256-${createHash('sha256').update(parsed).digest('base64')}'`
  })
}

/**
 * Gives the finished page a policy under which only its own script runs, and nothing is loaded or sent anywhere.
 * @returns {import('vite').Plugin}
 */
export function contentPolicy() {
  return {
    name: 'binario:content-policy',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const page = bundle['index.html']
        if (page?.type !== 'asset') return this.error('The page was not built.')
        const html = String(page.source)
        const policy = [
          "default-src 'none'",
          `script-src ${scriptHashes(html).join(' ')}`,
          "style-src 'unsafe-inline'",
          'img-src data: blob:',
          'font-src data:',
          'worker-src blob:',
          "base-uri 'none'",
          "form-action 'none'",
        ].join('; ')
        const tag = `<meta http-equiv="Content-Security-Policy" content="${policy}" />`
        const source = html.replace(/<meta charset[^>]*>/i, (charset) => `${charset}\n    ${tag}`)
        if (source === html) return this.error('The page needs a <meta charset>, which the content policy follows.')
        delete bundle['index.html']
        this.emitFile({ type: 'asset', fileName: 'binario.html', source })
      },
    },
  }
}
