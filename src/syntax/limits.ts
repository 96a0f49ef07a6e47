/** How many brackets may be open at once. */
export const MAX_NESTING = 500;
