const DIGIT = /\p{Nd}/u;

/** Writes the digits of any script as 0 to 9, and drops invisible marks. */
export function plainDigits(text: string): string {
  return text.replace(/\p{Cf}/gu, '').replace(/\p{Nd}/gu, (digit) => {
    // Unicode keeps each script's ten digits together, from its zero up.
    const code = digit.codePointAt(0)!;
    let first = code;
    while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
    return String((code - first) % 10);
  });
}
