import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { InputError } from '../engine/errors.js';
import { faultIn } from '../engine/policies/custom/custom-adapter.js';
import type { CustomPolicy } from '../engine/policies/custom/custom.js';

/** Loads the default export of each local module. Paths come from an operator, never a request. */
export async function loadPolicyModules(paths: readonly string[] = []): Promise<CustomPolicy[]> {
  const policies: CustomPolicy[] = [];
  for (const path of paths) {
    const policy = await loadPolicy(path);
    if (policies.some(({ name }) => name === policy.name)) {
      throw new InputError(path, `another module's policy is already named "${policy.name}"`);
    }
    policies.push(policy);
  }
  return policies;
}

async function loadPolicy(path: string): Promise<CustomPolicy> {
  if (!existsSync(path)) throw new InputError(path, 'there is no such file');
  const module = (await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw new InputError(path, `cannot be loaded: ${String(error)}`);
  })) as { default?: Partial<CustomPolicy> };
  const fault = faultIn(module.default);
  if (fault) throw new InputError(path, `its default export must be a policy: ${fault}`);
  return module.default as CustomPolicy;
}
