/** Why an electrical result is provisional. */
export type Doubt =
  | 'equipmentNotNamed'
  | 'equipmentUnconfirmed'
  | 'assumptionUnsupported'
  | 'feedCableMissing'
  | 'receiverCableMissing'
  | 'feedCableUsual'
  | 'receiverCableUsual'
  | 'tapNotOffered'
  | 'figureImplausible'
  | 'figureInQuestion'
  | 'supplyNotMeasured'
  | 'substationBondUnplaced'
  | 'substationUnplaced'
  | 'pointsWithoutBranches'
  | 'branchCableMissing'
  | 'branchReceiverUnused'
  | 'tractionUnconfirmed'
  | 'otherLoadMissing'

/** A remark beside a check. Its words are the message `note.<code>`. */
export interface Note {
  code: string
  terms?: Record<string, string | number>
}

/** Input that contradicts itself or could not be read. What it touches is not verified. */
export interface Fault extends Note {
  code:
    | 'unread'
    | 'notAQuantity'
    | 'noLength'
    | 'unknownEquipment'
    | 'bondOutside'
    | 'dropAwayTooHigh'
    | 'relayMaxTooLow'
    | 'earthOhmAbsurd'
    | 'earthShareAbsurd'
    | 'toleranceAbsurd'
    | 'toleranceNotTaken'
    | 'tooManyBranches'
    | 'tooManyReceivers'
    | 'tooManySettings'
    | 'branchRepeated'
    | 'branchLacks'
    | 'branchFigure'
    | 'branchParentUnknown'
    | 'branchLoop'
    | 'branchBeforeStart'
    | 'branchPastEnd'
    | 'branchPastParent'
  field: string
}
