export interface Question<Value extends string = string> {
  title: string
  text: string
  /** The first is the one that Enter gives. */
  answers: { value: Value; label: string; danger?: boolean }[]
}
