// Excel saves CSV in three code pages with no mark: Windows-1252, Macintosh, and MS-DOS, which in Italy is page 850.
// The detector libraries know only the first, so the three are told apart here, by where Italian puts its accents.

export type CodePage = 'Windows' | 'Macintosh' | 'MS-DOS'

const UPPER_HALF_OF_850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0'

// Streaming avoids a shortcut in some versions of Node, which takes Windows-1252 for Latin-1 and loses ’ and €.
const asWindows = (bytes: Uint8Array): string => new TextDecoder('windows-1252').decode(bytes, { stream: true })

export function decodeAs(page: CodePage, bytes: Uint8Array): string {
  if (page === 'Windows') return asWindows(bytes)
  if (page === 'Macintosh') return new TextDecoder('macintosh').decode(bytes)
  const units = Uint16Array.from(bytes, (byte) => (byte < 0x80 ? byte : UPPER_HALF_OF_850.charCodeAt(byte - 0x80)))
  return new TextDecoder('utf-16le').decode(units)
}

/** Characters beyond ASCII in the places where a list has them, each with its weight as evidence. */
const LIKELY: [RegExp, number][] = [
  [/(?<=[a-z])(?:(?<![aeoc])à|(?<![aeu])[èéìòù]|(?<=o)è|(?<=qu)ì)(?!\p{L})/giu, 3],
  [/(?<![^\s;,"(’'])[èÈ](?= )/gu, 3],
  [/(?<=\d ?|\bn)[°º]|(?<=m)²|(?<=\d)ª|(?<=\p{L})’(?=\p{L})|(?<= )[–—](?= )|“[^“”;\n]+”|«[^«»;\n]+»/giu, 3],
  // The names of Alto Adige and the Aosta Valley have their accents inside the word.
  [/(?<=\p{L})[äöüßéèêâôç](?=[a-z])/gu, 2],
  [/(?<=\p{L})[àèéìòù…]|(?<=\d)[\u00a0–×]|[±€Øµ§\u03a9]/gu, 1],
  [/(?<![^\s;,"])[–—…•](?![^\s;,"])/gu, 2],
  [/(?<=\p{Ll})\p{Lu}(?<![A-Z])|[\u0080-\u009f\u2500-\u25ff]/gu, -2],
]

const CONTEXT_BYTES = 40
const SAMPLE_BYTES = 50_000

/** The stretches around the first bytes beyond ASCII, wherever in a long file they are. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = []
  for (let at = 0, taken = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if ((bytes[at] ?? 0) < 0x80) continue
    sample.push(...bytes.subarray(Math.max(taken, at - CONTEXT_BYTES), (taken = at + CONTEXT_BYTES)))
  }
  return Uint8Array.from(sample)
}

/** The code page in which a text that is not Unicode reads best. Windows, where nothing tells them apart. */
export function likeliestCodePage(bytes: Uint8Array): CodePage {
  const sample = sampleOf(bytes)
  const pages = ['Windows', 'Macintosh', 'MS-DOS'] as const
  const scores = pages.map((page) => {
    const text = decodeAs(page, sample)
    return LIKELY.reduce((sum, [pattern, weight]) => sum + weight * (text.match(pattern)?.length ?? 0), 0)
  })
  return pages[scores.indexOf(Math.max(...scores))] ?? 'Windows'
}
