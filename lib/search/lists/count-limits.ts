/** An index of up to this many posts is read from memory, and so can afford to count more. */
export const SMALL_INDEX = 20_000;

/** How many posts of a search are counted and ranked. */
export const MOST_COUNTED = { small: 1000, large: 250 };

/** A list is only counted, so in a small index it can be counted much further. */
export const MOST_COUNTED_IN_LIST = { ...MOST_COUNTED, small: 5000 };
