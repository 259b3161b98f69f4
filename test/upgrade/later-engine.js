// Preloaded into a test server and its threads, as if it were a later release. Its newest engine
// gives everything away at the reserve, whatever the policy.
import { firstCome } from '../../dist/engine/policies/seller/first-come.js';
import { ENGINES, newestEngine } from '../../dist/engine/versions/engines.js';

const policies = newestEngine().policies.map((policy) => ({ ...firstCome, kind: policy.kind }));
ENGINES.push({ ...newestEngine(), version: 'later', policies });
