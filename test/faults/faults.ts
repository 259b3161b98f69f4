import { setTimeout as sleep } from 'node:timers/promises';
import { type Random, shuffled } from '../../src/engine/random.js';
import { type Rig, SMALL_DISK } from './rig.js';
import { type Sale, TURN_SECONDS } from './sale.js';

interface Fault {
  /** How often it comes in a hundred faults of a soak. */
  times: number;
  strike(rig: Rig, sale: Sale, random: Random): Promise<unknown>;
}

const longerThanATurn = () => sleep(TURN_SECONDS * 1000 + 500);

/** The other server must carry on alone. A start is slow, so the sale is then paused for it. */
const loseServer =
  (signal: 'SIGKILL' | 'SIGTERM'): Fault['strike'] =>
  async (rig, sale, random) => {
    await rig.stopServer(rig.servers[Math.floor(2 * random())], signal);
    await sale.afterTurns(5);
    await sale.command('pause');
    await rig.whileStopped(() => rig.restartServers());
    await sale.command('resume');
  };

/** Both servers must say that they are unwell, and no bidder's clock may run. */
const outage = (rig: Rig) => () =>
  rig.whileStopped(() => Promise.all([longerThanATurn(), rig.untilHealthIs(503)]));

export const FAULTS = {
  'sockets dropped': {
    times: 55,
    async strike(_, { bidders }, random) {
      for (const bidder of bidders) {
        if (random() < 0.3 || bidder.status === 'offered') bidder.dropSockets();
      }
    },
  },
  'database connections cut': { times: 20, strike: (rig) => rig.cutDatabaseConnections() },
  'kill -9 of one server': { times: 4, strike: loseServer('SIGKILL') },
  'database connections silent': {
    times: 4,
    async strike(rig) {
      rig.network.silence();
      await rig.untilHealthIs(200);
    },
  },
  'mail server down': {
    times: 2,
    async strike(rig, sale) {
      await rig.smtp.stop();
      await sale.afterTurns(3);
      await rig.smtp.start();
    },
  },
  'Postgres crash': { times: 5, strike: (rig) => rig.restartPostgres('immediate') },
  'database read-only': { times: 3, strike: (rig) => rig.whileReadOnly(outage(rig)) },
  'SIGTERM to one server': { times: 1, strike: loseServer('SIGTERM') },
  'Postgres down': { times: 2, strike: (rig) => rig.restartPostgres('fast', outage(rig)) },
  'a table locked': {
    times: 1,
    strike: (rig) =>
      rig.whileHolding('LOCK audit_entries', () => rig.whileStopped(longerThanATurn)),
  },
  'kill -9 of both servers': {
    times: 1,
    async strike(rig) {
      await Promise.all(rig.servers.map((server) => rig.stopServer(server, 'SIGKILL')));
      await rig.restartServers();
    },
  },
  'database unreachable': { times: 1, strike: (rig) => rig.whileUnreachable(outage(rig)) },
  'open auctions locked': {
    times: 1,
    strike: (rig) =>
      rig.whileHolding(`SELECT FROM auctions WHERE status = 'open' FOR UPDATE`, longerThanATurn),
  },
  'disk full': {
    times: SMALL_DISK ? 4 : 0,
    // Sales go on for as long as their rows fit in the pages that there are.
    strike: (rig) => rig.whileDiskIsFull(() => rig.untilHealthIs(503).then(outage(rig))),
  },
} satisfies Record<string, Fault>;

export type FaultName = keyof typeof FAULTS;

/** Every run begins with one of each kind, and the short form ends there. */
export const EACH_KIND = (Object.keys(FAULTS) as FaultName[]).filter((name) => FAULTS[name].times);

export function planFaults(count: number, random: Random): FaultName[] {
  const deck = EACH_KIND.flatMap((name) => Array<FaultName>(FAULTS[name].times).fill(name));
  const plan = [...EACH_KIND];
  while (plan.length < count) plan.push(...shuffled(deck, random));
  return plan.slice(0, count);
}
