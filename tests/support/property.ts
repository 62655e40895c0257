/** fast-check options: seeded and quick, or long and unseeded under `npm run fuzz`. */
export const propertyRuns = process.env.CAIRN_FUZZ ? { numRuns: 10_000 } : { numRuns: 100, seed: 20051 };
