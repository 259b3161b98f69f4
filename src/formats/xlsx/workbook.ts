import { InputError } from '../../engine/errors.js';
import { FILE_LIMITS } from '../reading/limits.js';
import { checkFileSize } from '../reading/text.js';
import type { Table } from '../reading/cells.js';
import { unpack } from './archive.js';
import { looksOf } from './looks.js';
import { scanSheet, type Workbook } from './sheet.js';
import { walkXml, type XmlVisitor } from './xml.js';

export interface Sheet extends Table {
  name: string;
}

type Walk = (path: string, visitor: XmlVisitor) => void;

/** The built-in number formats that show a date or a time. */
const DATE_FORMAT_IDS = /^(1[4-9]|2[0-2]|2[7-9]|3[0-6]|4[5-7]|5[0-8])$/;
const PERCENT_FORMAT_IDS = /^(9|10)$/;

/** The sheets that hold anything, hidden ones last. Their rows are parsed anew on each scan. */
export function readSheets(bytes: Uint8Array, fileName: string): Sheet[] {
  checkFileSize(bytes.length, fileName);
  const parts = unpack(bytes, fileName);
  if (!parts.has('xl/workbook.xml')) {
    throw new InputError(fileName, 'is a zip archive but no xlsx workbook; save it as xlsx or CSV');
  }
  const walk: Walk = (path, visitor) => walkXml(parts.get(path), fileName, visitor);

  const pathOfId = new Map<string | undefined, string>();
  const pathOfType = new Map<string | undefined, string>();
  walk('xl/_rels/workbook.xml.rels', {
    open(_, attribute) {
      const path = (attribute('Target') ?? '').replace(/^(\/?xl\/|\.\/)?/, 'xl/');
      if (!parts.has(path) || pathOfId.size > FILE_LIMITS.xlsxParts) return;
      pathOfId.set(attribute('Id'), path);
      pathOfType.set(attribute('Type')?.split('/').at(-1), path);
    },
  });
  const workbook: Workbook = {
    fileName,
    strings: sharedStrings(walk, pathOfType.get('sharedStrings') ?? '', fileName),
    styles: numberStyles(walk, pathOfType.get('styles') ?? ''),
  };

  const listed = new Map<string, { name: string; isHidden: boolean }>();
  walk('xl/workbook.xml', {
    open(tag, attribute) {
      const path = tag === 'sheet' && pathOfId.get(attribute('id'));
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      if (path) listed.set(path, { name: attribute('name') ?? '', isHidden });
    },
  });
  const sheets = [...listed]
    .sort(([, a], [, b]) => Number(a.isHidden) - Number(b.isHidden))
    .map(([path, { name }]): Sheet => ({
      name,
      scan: scanSheet(parts.get(path)!, workbook),
      looks: () => looksOf(parts.get(path)!, fileName),
    }))
    .filter(hasRows);
  if (sheets.length === 0) throw new InputError(fileName, 'is empty');
  return sheets;
}

function hasRows({ scan }: Sheet): boolean {
  let isEmpty = true;
  scan(() => (isEmpty = false));
  return !isEmpty;
}

/** A workbook stores each text once, and its cells refer to them by number. */
function sharedStrings(walk: Walk, path: string, fileName: string): string[] {
  const strings: string[] = [];
  let runs = '';
  let isPhonetic = false;
  walk(path, {
    open: (tag) => void (isPhonetic ||= tag === 'rPh'),
    close(tag, text) {
      if (tag === 't' && !isPhonetic) runs += text;
      if (tag !== 'si') return;
      if (strings.push(runs) > FILE_LIMITS.xlsxTexts) {
        throw new InputError(fileName, `has more than ${FILE_LIMITS.xlsxTexts} different texts`);
      }
      [runs, isPhonetic] = ['', false];
    },
  });
  return strings;
}

/** Dates and percentages are stored as numbers. Only a cell's style tells them from amounts. */
function numberStyles(walk: Walk, path: string): Workbook['styles'] {
  const ownFormats = new Map<string, string>();
  const styles = new Map<string, 'date' | 'percent'>();
  let style: number | undefined;
  walk(path, {
    open(tag, attribute) {
      const format = attribute('numFmtId') ?? '';
      if (tag === 'numFmt' && ownFormats.size < FILE_LIMITS.xlsxStyles) {
        const code = (attribute('formatCode') ?? '').slice(0, FILE_LIMITS.nameLength);
        ownFormats.set(format, code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''));
      }
      if (tag === 'cellXfs') style = 0;
      if (tag !== 'xf' || style === undefined) return;
      const code = ownFormats.get(format);
      if (code === undefined ? DATE_FORMAT_IDS.test(format) : showsDate(code)) {
        styles.set(String(style), 'date');
      } else if (code?.includes('%') ?? PERCENT_FORMAT_IDS.test(format)) {
        styles.set(String(style), 'percent');
      }
      style++;
    },
    close: (tag) => tag !== 'cellXfs' && (style ?? 0) < FILE_LIMITS.xlsxStyles,
  });
  return styles;
}

const showsDate = (code: string): boolean =>
  /[dmyhs]/i.test(code) && !/[#?]|(?<!s\.0*)0/.test(code);
