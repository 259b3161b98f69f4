import { z } from 'zod';
import { marketSchema } from '../../engine/market/schema.js';
import { describePolicies } from '../../engine/versions/policy-table.js';

/** The JSON Schema of a market file, made from the validator and the table of policies. */
export function marketJsonSchema(): Record<string, unknown> {
  // Draft 7 is the one that every editor knows.
  const schema = z.toJSONSchema(marketSchema, { io: 'input', target: 'draft-7' });
  const policies = describePolicies();
  const policy = {
    ...(schema.properties!.policy as object),
    properties: {
      // The last choice stands for a user's own policy.
      kind: {
        type: 'string',
        anyOf: [
          ...policies.map(({ kind, summary }) => ({ const: kind, description: summary })),
          { minLength: 1 },
        ],
      },
    },
    allOf: policies.map(({ kind, options: { $schema, definitions, $defs, ...options } }) => ({
      if: { properties: { kind: { const: kind } } },
      then: { ...options, properties: { kind: true, ...(options.properties as object) } },
    })),
  };
  // Policies share the market's definitions, which a later draft keeps under another name.
  const text = JSON.stringify({
    title: 'Sibyl market',
    ...schema,
    properties: { ...schema.properties, policy },
  });
  return JSON.parse(text.replaceAll('"#/$defs/', '"#/definitions/')) as Record<string, unknown>;
}
