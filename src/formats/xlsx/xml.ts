import { Parser } from 'saxen';
import { FILE_LIMITS } from '../reading/limits.js';
import { damaged, type Part } from './archive.js';

/** Tags come without their namespace prefix. */
export interface XmlVisitor {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  /** `text` is all that stood since the last tag opened. Returning false ends the walk. */
  close?(tag: string, text: string): boolean | void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Streams through a part, so that its tree is never in memory. A missing part has no tags. */
export function walkXml(part: Part | undefined, fileName: string, visitor: XmlVisitor): void {
  if (!part) return;
  let text = '';
  let depth = 0;
  let bytesSinceTag = 0;
  let isOver = false;
  const parser = new Parser()
    .on('openTag', (name, attributes, decode) => {
      [text, bytesSinceTag] = ['', 0];
      if (++depth > FILE_LIMITS.nesting) throw damaged(fileName, 'its XML is nested too deeply');
      if (isOver) return;
      visitor.open?.(localName(name), (wanted) => {
        const all = attributes();
        const value =
          all[wanted] ?? all[Object.keys(all).find((key) => localName(key) === wanted)!];
        return value && decode(value);
      });
    })
    .on('text', (more, decode) => (text += decode(more)))
    .on('cdata', (more) => (text += more))
    .on('closeTag', (name) => {
      depth--;
      isOver ||= visitor.close?.(localName(name), text) === false;
    })
    .on('error', ({ message }) => {
      throw damaged(fileName, message);
    });

  const decoder = new TextDecoder();
  for (const piece of part) {
    for (let at = 0; at < piece.length; at += FILE_LIMITS.rowBytes) {
      const bytes = piece.subarray(at, at + FILE_LIMITS.rowBytes);
      if (bytesSinceTag > FILE_LIMITS.rowBytes) throw damaged(fileName, 'a cell has no end');
      bytesSinceTag += bytes.length;
      parser.write(decoder.decode(bytes, { stream: true }));
      if (isOver) return;
    }
  }
  parser.end();
}
