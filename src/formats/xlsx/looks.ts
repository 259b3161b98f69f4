import { InputError } from '../../engine/errors.js';
import type { Looks } from '../reading/cells.js';
import { FILE_LIMITS } from '../reading/limits.js';
import type { Part } from './archive.js';
import { columnOf } from './sheet.js';
import { walkXml } from './xml.js';

const RANGE = /^([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})$/;

/** What is hidden or merged. Merges are listed after the rows, so this takes a walk of its own. */
export function looksOf(part: Part, fileName: string): Looks {
  const looks: Looks = { hiddenRows: new Set(), hiddenColumns: new Set(), merges: new Map() };
  if (!['hidden=', 'mergeCell'].some((word) => mentions(part, word))) return looks;
  let [row, mergeCount, lastHidden] = [0, 0, 0];
  walkXml(part, fileName, {
    open(tag, attribute) {
      const isHidden = (): boolean => /^(1|true)$/.test(attribute('hidden') ?? '');
      if (tag === 'row') {
        row = Number(attribute('r') ?? row + 1);
        if (isHidden() && row <= FILE_LIMITS.rows) looks.hiddenRows.add(Math.floor(row));
      } else if (tag === 'col' && isHidden()) {
        const last = Math.min(Number(attribute('max')), FILE_LIMITS.columns);
        for (let at = Math.max(Number(attribute('min')), lastHidden + 1); at <= last; at++) {
          looks.hiddenColumns.add(at - 1);
          lastHidden = at;
        }
      } else if (tag === 'mergeCell') {
        const [, letters, first, last] = RANGE.exec(attribute('ref') ?? '') ?? [];
        if (!(Number(last) > Number(first))) return;
        if (++mergeCount > FILE_LIMITS.xlsxMerges) {
          throw new InputError(fileName, `has more than ${FILE_LIMITS.xlsxMerges} merged cells`);
        }
        const merge = { column: columnOf(letters)! - 1, lastRow: Number(last) };
        if (!looks.merges.get(Number(first))?.push(merge)) looks.merges.set(Number(first), [merge]);
      }
    },
  });
  return looks;
}

/** Searching bytes is far quicker than parsing them, and most sheets have neither word. */
function mentions(part: Part, word: string): boolean {
  let tail = Buffer.alloc(0);
  return part.some((piece) => {
    const bytes = Buffer.concat([tail, piece]);
    tail = bytes.subarray(-word.length);
    return bytes.includes(word);
  });
}
