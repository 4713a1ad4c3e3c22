const TOKEN = /[\d.,]+(?:[eE][+-]?\d+)?|\$?[A-Za-z]+\$?\d*|\S/g
const TIMES = ['*', '×', '·']
const OVER = ['/', '÷']

/**
 * The value of the four operations with brackets, or NaN for text that is anything else. `operand` gives the value of
 * each figure or name. It is not mathjs's parser, which takes longer to load than the window takes to open.
 */
export function evaluate(expression: string, operand: (token: string) => number): number {
  const tokens = expression.replace(/(?<=[\d)] ?)x/g, '×').match(TOKEN) ?? []
  let next = 0
  const takes = (...signs: string[]): boolean => signs.includes(tokens[next] ?? '') && ++next > 0

  function factor(): number {
    if (takes('-')) return -factor()
    if (takes('+')) return factor()
    if (takes('(')) {
      const inner = sum()
      return takes(')') ? inner : NaN
    }
    const token = tokens[next++] ?? ''
    return /\d/.test(token) ? operand(token) : NaN
  }
  function product(): number {
    for (let value = factor(); ;) {
      if (takes(...TIMES)) value *= factor()
      else if (takes(...OVER)) value /= factor()
      else return value
    }
  }
  function sum(): number {
    for (let value = product(); ;) {
      if (takes('+')) value += product()
      else if (takes('-')) value -= product()
      else return value
    }
  }
  const value = sum()
  return next === tokens.length ? value : NaN
}
