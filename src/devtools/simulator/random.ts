const MODULUS = 0x7fffffff;

/** A Lehmer generator of numbers in (0, 1). Its products fit a double, so every browser agrees. */
export function createRandom(seed: number | undefined): () => number {
  if (seed === undefined) return Math.random;
  let state = ((seed >>> 0) % (MODULUS - 1)) + 1;
  const next = (): number => (state = (state * 48271) % MODULUS) / MODULUS;
  // The first draw from a small seed is always small.
  next();
  return next;
}
