import highsModule, { type Highs } from 'highs';

export type { Highs };

// The package's types describe its CommonJS build; under ESM the default export is the loader.
const load = highsModule as unknown as () => Promise<Highs>;

let loading: Promise<Highs> | undefined;

/** The HiGHS solver, compiled once a thread. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= load());
}
