/** The places of the first `count` amounts, largest first. Ones within a billionth may swap. */
export function fallingOrder(amounts: ArrayLike<number>, count = amounts.length): Int32Array {
  let largest = 0;
  for (let at = 0; at < count; at++) largest = Math.max(largest, Math.abs(amounts[at]));
  // A typed array sorts many times faster with no comparison, so each key carries its place.
  const places = 2 ** (32 - Math.clz32(count));
  const scale = 2 ** 51 / places / (largest || 1);
  const keys = new Float64Array(count);
  for (let at = 0; at < count; at++) {
    keys[at] = Math.round((largest - amounts[at]) * scale) * places + at;
  }
  keys.sort();
  const order = new Int32Array(count);
  for (let at = 0; at < count; at++) order[at] = keys[at] - Math.floor(keys[at] / places) * places;
  return order;
}
