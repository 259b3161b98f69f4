/** For a part of a body whose shape the market file's own schema describes. */
export const ANY_OBJECT = { type: 'object', additionalProperties: true } as const;

export const ANY_OBJECTS = { type: 'array', items: ANY_OBJECT } as const;
