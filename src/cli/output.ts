const TERMINAL_WIDTH = 80;
const WIDEST_CELL = 40;
const BAR_WIDTH = 30;
const REDRAW_EVERY_MS = 500;
const LOG_EVERY_MS = 10_000;

/** A file's text may hold escape codes and direction marks, which a terminal would obey. */
export const printable = (text: string): string =>
  text.replace(/\p{Bidi_Control}/gu, '').replace(/[^\P{Cc}\n]/gu, '?');

export function print(...paragraphs: string[]): void {
  console.log(printable(paragraphs.filter(Boolean).join('\n\n')));
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value));
}

export function warn(warnings: readonly string[]): void {
  for (const warning of new Set(warnings)) console.error(printable(`warning: ${warning}`));
}

/**
 * The first row is the header. The first `textColumns` columns align left, and the rest right.
 * A long first cell runs on over further lines.
 */
export function table(entries: string[][], textColumns = 1): string {
  const rows = entries.flatMap(([first, ...others]) =>
    wrap(first, WIDEST_CELL)
      .split('\n')
      .map((line, at) => (at === 0 ? [line, ...others] : [`  ${line}`])),
  );
  const widths = rows[0].map((_, at) =>
    rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0),
  );
  const pad = (cell: string, at: number): string =>
    at < textColumns ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  const rule = widths.map((width) => '-'.repeat(width));
  return rows
    .toSpliced(1, 0, rule)
    .map((row) => row.map(pad).join('  ').trimEnd())
    .join('\n');
}

/** Breaks a paragraph at spaces. */
export const wrap = (text: string, width = TERMINAL_WIDTH): string =>
  text.replace(new RegExp(`(?!.{1,${width}}$)(.{1,${width}}) `, 'g'), '$1\n');

export const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export interface Progress {
  update(done: number): void;
  end(): void;
}

/** A bar on a terminal and a line now and then in a log; with no total, a count. Short work shows nothing. */
export function startProgress(label: string, total?: number): Progress {
  const { stderr } = process;
  const everyMs = stderr.isTTY ? REDRAW_EVERY_MS : LOG_EVERY_MS;
  const startedAt = Date.now();
  let drawnAt = startedAt;
  let done = 0;
  const draw = (): void => {
    drawnAt = Date.now();
    const bar = total && '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '.');
    const count = total ? `[${bar}] ${done}/${total}` : done.toLocaleString('en');
    const line = `${label} ${count}, ${Math.round((drawnAt - startedAt) / 1000)} s`;
    stderr.write(stderr.isTTY ? `\r${line}\x1B[K` : `${line}\n`);
  };
  const timer = setInterval(draw, everyMs);
  return {
    update(count) {
      done = count;
      // Work on this thread keeps the timer from firing.
      if (Date.now() - drawnAt > everyMs) draw();
    },
    end() {
      clearInterval(timer);
      if (stderr.isTTY && drawnAt > startedAt) stderr.write('\r\x1B[K');
    },
  };
}
