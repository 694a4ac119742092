import { useEffect, useRef } from 'react';
import { useLive } from './live';

/**
 * The value as it was when the stream was last up. It keeps a form, and what is being typed in it, on the page during
 * a stall. It is not for showing how anything stands.
 */
export function useLastKnown<Value>(value: Value): Value {
  const live = useLive();
  const last = useRef(value);
  useEffect(() => {
    if (live) last.current = value;
  });
  return live ? value : last.current;
}
