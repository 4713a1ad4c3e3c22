import { defineAsyncComponent, type Component } from 'vue'

type Load = () => Promise<{ default: Component }>

/** A view whose code is neither parsed nor run until it is first shown: `deferred(() => import('./View.vue'))`. */
export const deferred = (load: Load): Component => defineAsyncComponent(load)

/** A frame that has been laid out still needs the processor to reach the screen. */
const PRESENTING_MS = 50
/** A window that is hidden paints no frame. */
const LONGEST_WAIT_MS = 2000

/** Resolves once the next frame is on screen. */
export const painted = (): Promise<void> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve, PRESENTING_MS))
    setTimeout(resolve, LONGEST_WAIT_MS)
  })

/** The panes bring mathjs, whose loading blocks the page: the first rows, and a key pressed on them, come before that. */
const BREATH_MS = 150

const settled = (): Promise<unknown> => painted().then(() => new Promise((resolve) => setTimeout(resolve, BREATH_MS)))

/** For a view that is there from the start, but must not hold up the table's first rows. `standIn` keeps its place. */
export function afterFirstPaint<View extends Component>(
  load: () => Promise<{ default: View }>,
  standIn?: Component,
): View {
  return defineAsyncComponent<View>({ loader: () => settled().then(load), loadingComponent: standIn, delay: 0 })
}
