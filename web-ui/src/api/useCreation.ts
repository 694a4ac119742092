import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { ApiError } from './http';
import { uuid } from './uuid';

/**
 * The request of a form that creates something. `send` gets an id that is made when the form opens and stays the same
 * until a request succeeds, so the server can tell a form sent again after a time-out from a new one.
 */
export function useCreation<Result, Values = void>(
  send: (id: string, values: Values) => Promise<Result>,
  done?: (result: Result) => unknown,
) {
  const [id, setId] = useState(uuid);
  return useMutation({
    mutationFn: (values: Values) => send(id, values),
    onSuccess: (result) => {
      setId(uuid());
      return done?.(result);
    },
    // The person has now been told what became of the first sending, so the next one is meant as a new one.
    onError: (error) => {
      if (error instanceof ApiError && error.phrase?.code.startsWith('repeat.')) setId(uuid());
    },
  });
}
