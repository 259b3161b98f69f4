import { posix } from 'node:path';

export interface Import {
  from: string;
  to: string;
}

/**
 * The imports that take part in a cycle between folders. Each import is seen from the deepest
 * folder that holds both its files, where that folder's own files count as one more subfolder.
 */
export function importsInCycles(imports: Import[]): Import[] {
  const arrows = imports.map((each) => ({ ...each, ends: siblingsOf(each) }));
  const next = new Map<string, Set<string>>();
  for (const { ends } of arrows) next.set(ends[0], (next.get(ends[0]) ?? new Set()).add(ends[1]));
  const leadsTo = (start: string, goal: string) => {
    const reached = new Set([start]);
    for (const folder of reached) for (const other of next.get(folder) ?? []) reached.add(other);
    return reached.has(goal);
  };
  return arrows
    .filter(({ ends: [a, b] }) => a !== b && leadsTo(b, a))
    .map(({ from, to }) => ({ from, to }));
}

function siblingsOf({ from, to }: Import): string[] {
  const [a, b] = [from, to].map((path) => [...posix.dirname(path).split('/'), '.']);
  const depth = a.findIndex((name, at) => name !== b[at]);
  return [a, b].map((names) => names.slice(0, depth < 0 ? undefined : depth + 1).join('/'));
}
