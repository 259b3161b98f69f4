import { useEffect, useState } from 'react';

// Storage can be full or forbidden. The page then works as usual, but forgets on a reload.

export function recall<T>(key: string): T | undefined {
  try {
    return (JSON.parse(localStorage.getItem(`sibyl:${key}`) ?? 'null') as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    localStorage.setItem(`sibyl:${key}`, JSON.stringify(value));
  } catch {
    return;
  }
}

/** State that survives a reload and is shared with the browser's other tabs. */
export function useStored<T>(key: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => recall<T>(key));
  useEffect(() => {
    const follow = (): void => setValue(recall<T>(key));
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [key]);
  return [
    value ?? initial,
    (next) => {
      setValue(next);
      remember(key, next);
    },
  ];
}
