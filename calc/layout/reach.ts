// The distances by which the layout is derived. They are ours, and in millimetres.

/** Two ends this close are one joint. */
export const SAME_JOINT_MM = 2000

/** A joint this little before a signal is still that signal's. */
export const JOINT_BEFORE_SIGNAL_MM = 5000

/** A branch runs at an angle, so its joints may fall this far from where its length would put them. */
export const BRANCH_SLACK_MM = 5000

/** Ends this close may be meant to meet, and a circuit this close ahead of a signal is that signal's. */
export const NEARBY_MM = 200_000

/** No station circuit is this long, so a station reaches no further than this past its known circuits. */
export const STATION_REACH_MM = 1_000_000

/** No circuit is longer, so station circuits further apart belong to two stations. */
export const STATIONS_APART_MM = 2_000_000
