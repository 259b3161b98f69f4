import type { SaleEvent } from '../events/events.js';
import type { Sale } from '../state/sale.js';
import { CHOICE_RULES } from './choice-rules.js';
import type { Command, CommandType, Rules } from './commands.js';
import { DRAFT_RULES } from './draft-rules.js';
import { INVITATION_RULES } from './invitation-rules.js';
import { LIFE_CYCLE_RULES } from './life-cycle-rules.js';
import { ORDER_RULES } from './order-rules.js';
import { PERSON_RULES } from './person-rules.js';
import type { Prices } from './prices.js';
import { QUEUE_RULES } from './queue-rules.js';
import { STOCK_RULES } from './stock-rules.js';
import { TURN_RULES } from './turn-rules.js';

const RULES: Rules<CommandType> = {
  ...DRAFT_RULES,
  ...LIFE_CYCLE_RULES,
  ...INVITATION_RULES,
  ...QUEUE_RULES,
  ...TURN_RULES,
  ...CHOICE_RULES,
  ...ORDER_RULES,
  ...STOCK_RULES,
  ...PERSON_RULES,
};

/**
 * The events that a command leads to. It throws a `Refusal` if the rules do not allow the command,
 * an `InputError` if the command names what the market lacks, and `Unpriced` if it must wait.
 */
export function decide<Type extends CommandType>(
  sale: Sale,
  command: Command<Type>,
  now: number,
  prices: Prices,
): SaleEvent[] {
  const events = RULES[command.type as Type](sale, command, now, prices);
  return events.map((event) => ({ ...event, at: now }));
}
