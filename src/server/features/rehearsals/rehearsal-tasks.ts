/** The rehearsal itself, which runs in a process of the AnalysisService. */
import { availableParallelism } from 'node:os';
import type { RehearsalPlan } from '../../../rehearsal/rehearsal.js';
import type { RehearsalReport } from '../../../rehearsal/report.js';
import { rehearseOnAllCores } from '../../../workers/rehearse.js';
import { assemble, type StoredMarket } from '../samples/stored-market.js';

export interface RehearsalJob extends Omit<RehearsalPlan, 'market'> {
  market: StoredMarket;
  policyModules: string[];
}

export function rehearse(
  job: RehearsalJob,
  onProgress: (share: number) => void,
): Promise<RehearsalReport[]> {
  const { market, policyModules, ...plan } = job;
  return rehearseOnAllCores(
    { ...plan, market: assemble(market).spec },
    {
      policyModules,
      // One core is left to the auctions that are live on this server.
      threads: Math.max(1, availableParallelism() - 1),
      onProgress: (done, total) => onProgress(done / total),
    },
  );
}
