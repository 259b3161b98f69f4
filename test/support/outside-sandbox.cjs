// A jest transform that hands a package to Node's own loader. A worker then loads it once and not
// for each test file, and one that is ESM only, as Nest is, needs no translation.
module.exports = {
  process: () => ({ code: 'module.exports = requireOutsideSandbox(__filename);' }),
};
