// Prints the SQL that Prisma would write for prisma/schema. This engine needs no download.
import { readdirSync, readFileSync } from 'node:fs';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { PrismaPg } from '@prisma/adapter-pg';

const binary = new URL('schema_engine_bg.wasm', import.meta.resolve('@prisma/schema-engine-wasm'));
const { instance } = await WebAssembly.instantiate(readFileSync(binary), {
  './schema_engine_bg.js': bindings,
});
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start?.();

const folder = new URL('../../prisma/schema/', import.meta.url);
const files = readdirSync(folder).map((path) => ({
  path,
  content: readFileSync(new URL(path, folder), 'utf8'),
}));
const { bindMigrationAwareSqlAdapterFactory } = await import('@prisma/driver-adapter-utils');
const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPg(process.argv[2]));
const datamodels = files.map(({ path, content }) => [path, content]);
const engine = await bindings.SchemaEngine.new({ datamodels }, () => {}, adapter);
const { stdout } = await engine.diff({
  from: { tag: 'empty' },
  to: { tag: 'schemaDatamodel', files },
  script: true,
  exitCode: null,
  filters: { externalTables: [], externalEnums: [] },
});
process.stdout.write(stdout, () => process.exit());
