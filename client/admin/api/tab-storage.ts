/** What this tab keeps over a reload. Where the browser forbids storage, it lasts until one. */
const inMemory = new Map<string, string>();

function orNothing<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}

export const tabStorage = {
  get: (key: string): string | null =>
    inMemory.get(key) ?? orNothing(() => sessionStorage.getItem(key)) ?? null,
  set(key: string, text: string): void {
    inMemory.set(key, text);
    orNothing(() => sessionStorage.setItem(key, text));
  },
  clear(): void {
    inMemory.clear();
    orNothing(() => sessionStorage.clear());
  },
};
