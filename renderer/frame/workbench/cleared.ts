import { watch } from 'vue'
import { idsWords } from '../../../app/checks/block/words'
import { subjectWords } from '../../../app/checks/words'
import { fieldLabel } from '../../../app/project/fields/label'
import { reasonsGiven, type ReasonGiven } from '../../../calc/edits/settle'
import { useLanguageStore } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { showRemarks } from '../../ui/pasting'

/** An edit of either figure clears the reason for their difference, which may stand far from where the user typed. */
export function announceClearedReasons(): void {
  const projects = useProjectStore()
  watch(
    () => projects.lastEdit,
    (edit) => {
      if (!edit || edit.asked === edit.made) return
      const { say } = useLanguageStore()
      const place = (given: ReasonGiven): string => `${subjectWords(say, given)} (${fieldLabel(say, given.field)})`
      const kept = new Set(reasonsGiven(edit.made).map(place))
      const gone = reasonsGiven(edit.asked)
        .map(place)
        .filter((each) => !kept.has(each))
      showRemarks({ warnings: [gone.length > 0 && say.t('edit.reasonsCleared', { places: idsWords(say, gone) })] })
    },
  )
}
