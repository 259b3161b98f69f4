import { packagePath } from '../../src/package-root.js';
import { run } from '../support/command.js';

test('docs/openapi.json and the client types are what the code gives (`npm run openapi`)', async () => {
  const check = await run(process.execPath, ['scripts/openapi.js', '--check'], packagePath(''));
  expect(check).toEqual({ code: 0, stdout: '', stderr: '' });
});
