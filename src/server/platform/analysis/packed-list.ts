/**
 * A long list as the bytes of its JSON, which pass between processes far faster than its objects.
 * It is still a list, so checks of a request's shape pass, and no JSON can be mistaken for one.
 */
export type PackedList = [Uint8Array];

export const packed = (list: unknown[]): PackedList => [Buffer.from(JSON.stringify(list))];

export const isPacked = (value: unknown): value is PackedList =>
  Array.isArray(value) && value[0] instanceof Uint8Array;

/** `value` with each packed list inside it made a list again, in place. */
export function unpacked(value: unknown): unknown {
  if (isPacked(value)) return JSON.parse(new TextDecoder().decode(value[0]));
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return value;
  for (const [key, part] of Object.entries(value)) {
    const whole = unpacked(part);
    if (whole !== part) Object.assign(value, { [key]: whole });
  }
  return value;
}
