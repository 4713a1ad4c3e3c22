import { Canvas, type Box } from './canvas'
import { BODY } from './style'

/** A heading, as the contents, the bookmarks and the running header name it. */
export interface Landmark {
  level: 1 | 2
  title: string
}

export interface Page {
  canvas: Canvas
  /** It shows a provisional result. */
  provisional: boolean
  /** The chapter and section in which it begins. */
  under: string[]
  landmarks: Landmark[]
  links: (Box & { toPage: number })[]
}

/** A strip across the page that is never cut: a line of a paragraph, a row of a table, a figure. */
export interface Slice {
  height: number
  /** Left out at the top of a page. */
  spaceBefore?: number
  keepWithNext?: boolean
  provisional?: boolean
  landmark?: Landmark
  /** Set again above this slice when it begins a page: a table's headings. */
  repeat?: readonly Slice[]
  paint(page: Page, y: number): void
}

export function emptyPage(under: string[] = []): Page {
  return { canvas: new Canvas(), provisional: false, under, landmarks: [], links: [] }
}

/** Stacks slices down pages. */
export class Flow {
  private readonly pages: Page[] = []
  private page: Page | null = null
  private y = BODY.top
  private under: string[] = []
  private kept: Slice[] = []

  add(slice: Slice): void {
    this.kept.push(slice)
    if (!slice.keepWithNext) this.placeKept()
  }

  /** A heading that waits for its text goes on to the new page with it. */
  breakPage(): void {
    this.leavePage()
  }

  finish(): Page[] {
    this.placeKept()
    return this.pages
  }

  private leavePage(): void {
    this.page?.canvas.content()
    this.page = null
  }

  private placeKept(): void {
    const slices = this.kept
    this.kept = []
    const height = slices.reduce((sum, slice) => sum + (slice.spaceBefore ?? 0) + slice.height, 0)
    // What could not stay together on any page starts where it is, and runs on.
    if (this.y + height > BODY.bottom && height < BODY.bottom - BODY.top) this.leavePage()
    for (const slice of slices) this.place(slice)
  }

  private place(slice: Slice): void {
    const { landmark, spaceBefore = 0 } = slice
    if (landmark) this.under = [...this.under.slice(0, landmark.level - 1), landmark.title]
    if (this.y + spaceBefore + slice.height > BODY.bottom) this.leavePage()
    if (this.page) this.y += spaceBefore
    else {
      this.pages.push((this.page = emptyPage(this.under)))
      this.y = BODY.top
      for (const repeated of slice.repeat ?? []) this.paint(this.page, repeated)
    }
    if (landmark) this.page.landmarks.push(landmark)
    this.paint(this.page, slice)
  }

  private paint(page: Page, slice: Slice): void {
    slice.paint(page, this.y)
    if (slice.provisional) page.provisional = true
    this.y += slice.height
  }
}
