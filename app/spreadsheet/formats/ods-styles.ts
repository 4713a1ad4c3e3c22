import type { Run } from '../../project/cells/marks'
import type { Attributes } from './xml'

export type Look = Omit<Run, 'text'>

const LONGEST_ANCESTRY = 20

function ownLook(attributes: Attributes): Look {
  // LibreOffice writes now one, now the other, now both.
  const stroke = ['style', 'type'].flatMap((aspect) => attributes[`style:text-line-through-${aspect}`] ?? [])
  const position = attributes['style:text-position']
  const height = position?.startsWith('super') ? 1 : position?.startsWith('sub') ? -1 : parseFloat(position ?? '0')
  return {
    ...(stroke.length > 0 && { struck: !stroke.includes('none') }),
    ...(height !== 0 && { shift: height > 0 ? 'raised' : 'lowered' }),
  }
}

/** What a document's styles say of text and of sheets, gathered from its elements as they go by. */
export class Styles {
  private readonly known = new Map<string | undefined, { parent?: string; look?: Look; hidden?: boolean }>()
  private current: { parent?: string; look?: Look; hidden?: boolean } = {}

  open(name: string, attributes: Attributes): void {
    if (name === 'style:text-properties') this.current.look ??= ownLook(attributes)
    else if (attributes['table:display'] === 'false') this.current.hidden = true
    else if (name === 'style:style') {
      this.known.set(attributes['style:name'] ?? '', (this.current = { parent: attributes['style:parent-style-name'] }))
    }
  }

  close(name: string): void {
    if (name === 'style:style') this.current = {}
  }

  hides(name: string | undefined): boolean {
    return this.known.get(name)?.hidden ?? false
  }

  lookOf(name: string | undefined, depth = 0): Look | undefined {
    const style = this.known.get(name)
    if (!style || depth > LONGEST_ANCESTRY) return undefined
    return { ...this.lookOf(style.parent, depth + 1), ...style.look }
  }
}
