/** A guess at a name that is this like what was heard is taken without asking. */
export const SURE = 0.82;
export const WORTH_ASKING = 0.72;
