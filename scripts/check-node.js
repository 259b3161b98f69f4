const [major, minor] = process.versions.node.split('.').map(Number);
// Some dependencies `require` an ES module, which earlier releases of each line cannot do.
const isSupported = major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);

if (!isSupported) {
  console.error(`Sibyl needs Node 20.19, 22.12 or later. This is ${process.versions.node}.`);
  process.exit(1);
}
