import { useEffect } from 'react';

/** Where the keyboard last was on the page itself. A menu that opens a dialog is gone when the dialog closes. */
let origin: HTMLElement | SVGElement | undefined;
addEventListener('focusin', ({ target }) => {
  const focusable = target instanceof HTMLElement || target instanceof SVGElement;
  if (focusable && !target.closest('[role=menu], [role=dialog]')) origin = target;
});

/** Gives the focus back to the page when a dialog or a menu goes. */
export function useFocusReturn(): void {
  useEffect(() => () => origin?.focus({ preventScroll: true }), []);
}
