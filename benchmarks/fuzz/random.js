/** A seeded source of choices (mulberry32), so that a seed gives the same programs on every machine. */
export function createRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const pick = (choices) => choices[Math.floor(next() * choices.length)];
  return {
    pick,
    chance: (probability) => next() < probability,
    /** Calls one of the functions. */
    oneOf: (...makers) => pick(makers)(),
  };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
