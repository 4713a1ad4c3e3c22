import { shallowRef } from 'vue'
import { useDialogStore } from '../stores/dialogs'
import ProgressDialog from './ProgressDialog.vue'
import { runJob, type InputOf, type OutputOf } from './run'
import type { Job, Progress } from './serve'

/** `runJob` under a dialog with a progress bar and Cancel. Undefined if the user cancels. */
export async function runWithProgress<Served extends Job>(
  title: string,
  JobWorker: new () => Worker,
  input: InputOf<Served>,
): Promise<OutputOf<Served> | undefined> {
  const progress = shallowRef<Progress>()
  const stop = new AbortController()
  const job = runJob<Served>(JobWorker, input, { signal: stop.signal, onProgress: (now) => (progress.value = now) })
  await useDialogStore().open(ProgressDialog, { title, progress, ended: job.catch(() => undefined) })
  stop.abort()
  return job
}
