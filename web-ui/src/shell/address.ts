import { useMemo, useSyncExternalStore } from 'react';

/** What the window shows: `#/AREA/SCREEN/ARGUMENT`, or `#/AREA/alone/SCREEN/ARGUMENT` for a second monitor. */
export interface Address {
  area?: string;
  alone?: boolean;
  screen?: string;
  argument?: string;
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function parse(hash: string): Address {
  const [area, ...rest] = hash.split('/').slice(1).map(decoded);
  const alone = rest[0] === 'alone';
  const [screen, argument] = alone ? rest.slice(1) : rest;
  return { area, alone, screen, argument };
}

export function href({ area, alone, screen, argument }: Address): string {
  const parts = [area, alone ? 'alone' : undefined, screen, argument].filter((part) => part !== undefined);
  return `#/${parts.map(encodeURIComponent).join('/')}`;
}

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function useAddress(): Address {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parse(hash), [hash]);
}
