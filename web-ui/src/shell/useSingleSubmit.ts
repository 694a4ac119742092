import { useEffect, useReducer, useRef } from 'react';

/** Wraps a form's action so that it is ignored while its request is under way, even before the button is redrawn. */
export function useSingleSubmit<Values extends unknown[]>(submit: (...values: Values) => void, pending = false) {
  const busy = useRef(false);
  const [submissions, count] = useReducer((before: number) => before + 1, 0);
  useEffect(() => {
    busy.current = pending;
  }, [pending, submissions]);
  return (...values: Values) => {
    if (busy.current) return;
    busy.current = true;
    submit(...values);
    count();
  };
}
