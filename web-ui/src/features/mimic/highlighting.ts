import { create } from 'zustand';
import { stationOf } from '../../api/line';
import { href, useAddress } from '../../shell/address';
import { useWorkplace } from '../../shell/workplace';

const SHOWN_MS = 8000;

/** The object that the mimic highlights and scrolls into view. */
export const useHighlight = create<{ at?: { object: string } }>(() => ({}));

const otherWindows = new BroadcastChannel('pointing');
otherWindows.onmessage = ({ data }: MessageEvent<string>) => highlight(data);

export function highlight(object: string): void {
  const at = { object };
  useHighlight.setState({ at });
  setTimeout(() => useHighlight.setState((now) => (now.at === at ? { at: undefined } : now)), SHOWN_MS);
}

export function drawn(object: string, within: ParentNode = document): SVGGraphicsElement | undefined {
  return [
    ...within.querySelectorAll<SVGGraphicsElement>(
      `[data-object="${CSS.escape(object)}"], [data-mark="${CSS.escape(object)}"]`,
    ),
  ].find((element) => element.getBoundingClientRect().width > 0);
}

/** Shows an object on this page's mimic, or else on its station's. A panel that is open alone asks the other windows. */
export function useShowOnMimic(): (object: string) => void {
  const { area } = useWorkplace();
  const { alone } = useAddress();
  return (object) => {
    if (alone) {
      otherWindows.postMessage(object);
      return;
    }
    if (!drawn(object)) location.hash = href({ area: area.id, screen: 'station', argument: stationOf(object) });
    highlight(object);
  };
}
