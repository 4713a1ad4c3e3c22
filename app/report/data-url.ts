/** The bytes of a base64 `data:` URL. Throws for any other text. */
export function dataUrlBytes(url: string): Uint8Array {
  const head = /^data:[^,]*;base64,/.exec(url)
  if (!head) throw new TypeError('Not a base64 data URL')
  const binary = atob(url.slice(head[0].length))
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes
}
