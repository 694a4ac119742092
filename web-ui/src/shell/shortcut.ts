import { useWindowEvent } from '@mantine/hooks';

type Press = Pick<KeyboardEvent, 'key' | 'code' | 'altKey' | 'ctrlKey' | 'metaKey'>;

/**
 * Whether a press means a shortcut such as `S`, `/` or `F2`. A key that types no Latin letter, as on a Russian
 * or Ukrainian layout, counts by its place on the keyboard. Those layouts have a full stop in the place of the slash.
 */
export function means({ key, code, altKey, ctrlKey, metaKey }: Press, shortcut: string): boolean {
  if (ctrlKey || metaKey || altKey) return false;
  if (key.toUpperCase() === shortcut) return true;
  if (shortcut === '/') return code === 'Slash' && key === '.';
  return code === `Key${shortcut}` && !/^[ -~]$/.test(key);
}

const TAKES_TEXT = 'textarea, select, input:not([type=checkbox], [type=radio], [type=button])';

/** Acts on a key anywhere on the page, except behind a dialog. A character is left to a field that is being typed in. */
export function useShortcut(shortcut: string, act: () => void): void {
  useWindowEvent('keydown', (event) => {
    // A browser that fills a form in sends key events without a key.
    if (!(event instanceof KeyboardEvent) || !means(event, shortcut)) return;
    const within = (selector: string) => event.target instanceof Element && event.target.closest(selector) !== null;
    if (within('[aria-modal=true]') || (shortcut.length === 1 && within(TAKES_TEXT))) return;
    event.preventDefault();
    if (!event.repeat) act();
  });
}
