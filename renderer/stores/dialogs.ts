import { defineStore } from 'pinia'
import { shallowRef, type Component } from 'vue'
import QuestionDialog from '../ui/QuestionDialog.vue'
import type { Question } from '../ui/question'

interface OpenDialog {
  id: number
  component: Component
  props: object
  close(result?: unknown): void
}

export const useDialogStore = defineStore('dialogs', () => {
  const dialogs = shallowRef<OpenDialog[]>([])
  let lastId = 0

  /**
   * Shows a component whose root is a `ModalDialog`. It ends by emitting `close`, with a result or without, and the
   * promise gives that result.
   */
  function open<Result = void>(component: Component, props: object = {}): Promise<Result | undefined> {
    return new Promise((resolve) => {
      const id = ++lastId
      const close = (result?: unknown): void => {
        dialogs.value = dialogs.value.filter((dialog) => dialog.id !== id)
        resolve(result as Result | undefined)
      }
      dialogs.value = [...dialogs.value, { id, component, props, close }]
    })
  }

  /** The `value` of the chosen answer. Undefined for Cancel, which every question has, or Escape. */
  function ask<Value extends string>(question: Question<Value>): Promise<Value | undefined> {
    return open<Value>(QuestionDialog, { question })
  }

  return { dialogs, open, ask }
})
