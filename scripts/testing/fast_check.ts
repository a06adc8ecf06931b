/**
 * fast-check with a fixed seed, so that a property test gives the same verdict on every run.
 *
 * @module
 */
import fc from "fast-check";

fc.configureGlobal({ seed: 20_261_220, numRuns: 200 });

export { fc };
