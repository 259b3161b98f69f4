/** Ties a place that a refusal may name to the part of a form that fills it in. */
export interface Field {
  /** As the API writes it: `segments[0].count`. */
  place: string;
  /** As the form library writes it: `segments.0.count`. Absent if no one input holds it. */
  path?: string;
  /** What to call it in a message that is not beside its input. */
  name?: string;
  /** It also answers for places inside it, as `order` does for `order[2]`. */
  hasParts?: boolean;
}

export interface Refusal {
  /** The input that is at fault, if there is one. */
  path?: string;
  /** To show beside that input. */
  reason: string;
  /** To show for the form as a whole. */
  message: string;
}

/** The fields of a form whose values have the same keys as its request. */
export const fieldsNamedAs = (values: object): Field[] =>
  Object.keys(values).map((key) => ({ place: key, path: key }));

/**
 * Finds the field for an error's `place`. A place may hold any text that a seller gave as a name, so
 * it is compared with the fields' own places and never taken apart.
 */
export function refusalOf(error: Error & { place?: string }, fields: Field[]): Refusal {
  const { place, message } = error;
  const field = place ? fieldAt(place, fields) : undefined;
  if (!field) return { reason: message, message };
  const lead = `${place}: `;
  const reason = message.startsWith(lead) ? message.slice(lead.length) : message;
  return {
    path: field.path,
    reason: reason.charAt(0).toUpperCase() + reason.slice(1),
    message: field.name ? `${field.name}: ${reason}` : message,
  };
}

/** Of the fields that answer for a place, the narrowest. */
function fieldAt(place: string, fields: Field[]): Field | undefined {
  const isInside = (outer: string): boolean =>
    place.startsWith(`${outer}.`) || place.startsWith(`${outer}[`);
  return fields
    .filter((field) => field.place === place || (field.hasParts && isInside(field.place)))
    .sort((a, b) => b.place.length - a.place.length)[0];
}
