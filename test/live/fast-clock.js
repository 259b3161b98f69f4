// Preloaded into a test server, whose wall clock is then an hour ahead.
const RealDate = Date;

globalThis.Date = new Proxy(RealDate, {
  construct: (_, given) => new RealDate(...(given.length > 0 ? given : [Date.now()])),
  get: (_, key) => (key === 'now' ? () => RealDate.now() + 3_600_000 : RealDate[key]),
});
