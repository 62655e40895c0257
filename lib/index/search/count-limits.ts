/** An index of up to this many posts is read from memory, and so can afford to count more. */
export const SMALL_INDEX = 20_000;

/** How many posts of a list or a search are counted, and of a search ranked. */
export const MOST_COUNTED = { small: 1000, large: 250 };
