import { InputError } from '../../../app/project/problems/problem'

/** 500 dots an inch across the cover's box. A photograph as it comes would make every save megabytes long. */
const LARGEST = { width: 1080, height: 480 }
const JPEG_QUALITY = 0.92

/** An image file as a title block holds it: redrawn, so that it is sound and no larger than the cover can use. */
export async function logoFrom(bytes: Uint8Array): Promise<string> {
  const image = await createImageBitmap(new Blob([bytes.slice()])).catch(() => {
    throw new InputError([{ cause: 'report.logo.unreadable' }])
  })
  const scale = Math.min(1, LARGEST.width / image.width, LARGEST.height / image.height)
  const canvas = document.createElement('canvas')
  canvas.width = Math.max(1, Math.round(image.width * scale))
  canvas.height = Math.max(1, Math.round(image.height * scale))
  const context = canvas.getContext('2d') as CanvasRenderingContext2D
  context.imageSmoothingQuality = 'high'
  context.drawImage(image, 0, 0, canvas.width, canvas.height)
  image.close()
  const wasJpeg = bytes[0] === 0xff
  return canvas.toDataURL(wasJpeg ? 'image/jpeg' : 'image/png', JPEG_QUALITY)
}
