/** Where a module is whose exports are tasks. It carries their types, and loads none of them. */
export interface TaskModule<Tasks> {
  url: string;
  types?: Tasks;
}

/** A task takes one input, and may report the share of its work that is done. */
export type Task = (input: never, onProgress: (share: number) => void) => unknown;

export function taskModule<Tasks>(path: string, importer: string): TaskModule<Tasks> {
  return { url: new URL(path, importer).href };
}
