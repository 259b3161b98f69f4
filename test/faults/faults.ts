import { type Random, shuffled } from '../../src/engine/random.js';
import type { Rig } from './rig.js';
import { type Sale, TURN_SECONDS } from './sale.js';

type Fault = (rig: Rig, sale: Sale, random: Random) => Promise<void>;

/** The other server must carry on alone. A start is slow, so the sale is then paused for it. */
const loseServer =
  (which: number, signal: 'SIGKILL' | 'SIGTERM'): Fault =>
  async (rig, sale) => {
    await rig.stopServer(rig.servers[which], signal);
    await sale.afterTurns(5);
    await sale.command('pause');
    await rig.whileStopped(() => rig.restartServers());
    await sale.command('resume');
  };

export const FAULTS = {
  'kill -9 of the first server': loseServer(0, 'SIGKILL'),
  'kill -9 of the second server': loseServer(1, 'SIGKILL'),
  'SIGTERM to a server': loseServer(0, 'SIGTERM'),
  'kill -9 of both servers': async (rig) => {
    await Promise.all(rig.servers.map((server) => rig.stopServer(server, 'SIGKILL')));
    await rig.restartServers();
  },
  'Postgres crash': (rig) => rig.restartPostgres('immediate'),
  'Postgres down for longer than a turn': (rig) =>
    rig.restartPostgres('fast', (TURN_SECONDS + 1) * 1000),
  'database connections cut': (rig) => rig.cutDatabaseConnections(),
  'sockets dropped': async (_, { bidders }, random) => {
    for (const bidder of bidders) {
      if (random() < 0.3 || bidder.status === 'offered') bidder.dropSockets();
    }
  },
} satisfies Record<string, Fault>;

export type FaultName = keyof typeof FAULTS;

/** All that the short form meets. */
export const FIRST_FAULTS: FaultName[] = [
  'sockets dropped',
  'kill -9 of the first server',
  'Postgres crash',
  'sockets dropped',
  'database connections cut',
  'kill -9 of the second server',
  'Postgres down for longer than a turn',
  'sockets dropped',
];

/** How often each comes in a hundred. */
const DECK: Record<FaultName, number> = {
  'kill -9 of the first server': 4,
  'kill -9 of the second server': 4,
  'SIGTERM to a server': 1,
  'kill -9 of both servers': 1,
  'Postgres crash': 8,
  'Postgres down for longer than a turn': 2,
  'database connections cut': 20,
  'sockets dropped': 60,
};

export function planFaults(count: number, random: Random): FaultName[] {
  const deck = Object.entries(DECK).flatMap(([name, times]) =>
    Array<FaultName>(times).fill(name as FaultName),
  );
  const plan = [...FIRST_FAULTS];
  while (plan.length < count) plan.push(...shuffled(deck, random));
  return plan.slice(0, count);
}
