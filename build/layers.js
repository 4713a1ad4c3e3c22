// An ESLint rule: within one folder, each layer imports only the layers before it.
import { dirname, relative, resolve, sep } from 'node:path'

/** @type {import('eslint').Rule.RuleModule} */
export const layers = {
  meta: {
    type: 'problem',
    messages: {
      upward: '{{from}} may not import {{to}}, which comes after it in eslint.config.js.',
      unlisted: 'Give {{from}} its place among the layers in eslint.config.js.',
    },
    schema: false,
  },
  create(context) {
    /** @type {{ folder: string, order: (string | string[])[] }} */
    const { folder, order } = context.options[0]
    const partOf = (/** @type {string} */ path) =>
      relative(resolve(context.cwd, folder), path).split(sep)[0]?.replace(/\.ts$/, '') ?? ''
    const rankOf = (/** @type {string} */ part) => order.findIndex((layer) => [layer].flat().includes(part))
    const from = partOf(context.filename)
    if (rankOf(from) < 0) return { Program: (node) => context.report({ node, messageId: 'unlisted', data: { from } }) }

    /** @param {import('estree').Node & { source?: import('estree').Literal | null }} node */
    function check(node) {
      const specifier = String(node.source?.value)
      if (!specifier.startsWith('.')) return
      const to = partOf(resolve(dirname(context.filename), specifier))
      if (rankOf(to) > rankOf(from)) context.report({ node, messageId: 'upward', data: { from, to } })
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check }
  },
}
