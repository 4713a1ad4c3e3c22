import { SSF } from '@e965/xlsx'
import { isoDate } from '../../project/cells/date'
import type { StoredCell } from '../sheet'

/** Such as `0\+000` or `"km "#"+"###`: metres, shown as a kilometric point. */
const KM_POINT_FORMAT = /[#0?](?:\\? )?(?:\\?\+|" ?\+ ?")(?:\\? )?[#0?]{3}(?![#0?])/

export function builtInFormat(id: number): string {
  return (SSF.get_table() as Record<number, string | undefined>)[id] ?? 'General'
}

function displayed(value: number, format: string, date1904: boolean): string {
  if (KM_POINT_FORMAT.test(format)) {
    const [metres = '', ...fraction] = String(Number(Math.abs(value).toFixed(3))).split('.')
    const digits = metres.padStart(4, '0')
    return [`${value < 0 ? '-' : ''}${digits.slice(0, -3)}+${digits.slice(-3)}`, ...fraction].join('.')
  }
  try {
    return String(SSF.format(format, value, { date1904 }))
  } catch {
    return String(value)
  }
}

/** A number of an Excel workbook, with what its format makes of it. */
export function numberCell(value: number, format: string, date1904: boolean, formula?: string): StoredCell {
  if (format === 'General') return { type: 'number', value, shown: String(Number(value.toPrecision(15))), formula }
  const shown = displayed(value, format, date1904)
  if (!SSF.is_date(format)) return { type: 'number', value, shown, formula }
  const day = SSF.parse_date_code(value, { date1904 }) as { y: number; m: number; d: number } | null
  return { type: 'date', iso: day ? isoDate(day.y, day.m, day.d) : undefined, shown }
}
