/** `Dispari` and `dispari ` name one track: treating them as two would hide an overlap between them. */
export function nameKey(name: string): string {
  return name.trim().replace(/\s+/g, ' ').toLowerCase()
}

/** Groups items by a name, such as their track. Items without that name are left out. */
export function groupByName<T>(items: readonly T[], nameOf: (item: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>()
  const keys = new Map<string | undefined, string>()
  for (const item of items) {
    const name = nameOf(item)
    let key = keys.get(name)
    if (key === undefined) keys.set(name, (key = nameKey(name ?? '')))
    if (key === '') continue
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}
