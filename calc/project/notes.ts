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
