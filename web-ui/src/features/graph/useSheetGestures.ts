import { type DOMAttributes, type MouseEvent, type RefObject, useEffect, useRef } from 'react';
import { useExpected } from './model/expectedRuns';
import type { Place } from './model/places';
import { extentOf, stayOf, type Thread } from './model/threads';
import { placeAt } from './scale/rows';
import { distanceTo, type Sheet, stationNear } from './scale/sheet';
import { instantIn, overlaps, panned, type Period } from './scale/time';
import { selectTrain, useSelection } from './selection';
import { currentWindow, followNow, show, useViewing, zoomBy } from './viewSettings';

/** A moment and a place that the person has pointed at, with where that is on the screen. */
export interface Spot {
  at: number;
  place?: Place;
  /** The train whose thread is there, and the station on its plan that is nearest to the pointer. */
  train?: { thread: Thread; near?: string };
  x: number;
  y: number;
}

const REACH = 7;
const DRAG_FROM = 4;
export const ZOOM_STEP = 1.5;

/** What the pointer and the keyboard do on the sheet. Where it is taller than its frame the wheel zooms only with Ctrl. */
export function useSheetGestures(
  frame: RefObject<HTMLDivElement | null>,
  sheet: Sheet,
  threads: readonly Thread[],
  offer: (spot: Spot) => void,
): DOMAttributes<HTMLDivElement> {
  const drag = useRef<{ x: number; y: number; window: Period; scrolled: number; moved: boolean }>(undefined);
  const scroller = () => frame.current?.parentElement;

  useEffect(() => {
    const element = frame.current;
    if (!element) return;
    const wheel = (event: WheelEvent) => {
      const { left, width, height } = element.getBoundingClientRect();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
      if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
        show(panned(currentWindow(), ((event.deltaX || event.deltaY) * unit) / width));
      } else if (event.ctrlKey || height <= (element.parentElement?.clientHeight ?? 0) + 1) {
        const follows = useViewing.getState().from === undefined;
        zoomBy(Math.exp((-event.deltaY * unit) / 500), follows ? undefined : (event.clientX - left) / width);
      } else return;
      event.preventDefault();
    };
    element.addEventListener('wheel', wheel, { passive: false });
    return () => element.removeEventListener('wheel', wheel);
  }, [frame]);

  function locate(element: Element, x: number, y: number) {
    const { left, top, width } = element.getBoundingClientRect();
    const at = instantIn(currentWindow(), (x - left) / width);
    return { spot: { at, place: placeAt(sheet, y - top), x, y }, point: [sheet.x(at), y - top] as const };
  }

  function threadAt({ currentTarget, clientX, clientY }: MouseEvent): Thread | undefined {
    const { point } = locate(currentTarget, clientX, clientY);
    const { hidden } = useViewing.getState();
    const { expected } = useExpected.getState();
    const journeys = (thread: Thread) => [
      ...(['actual', 'plan', 'published'] as const).map((layer) =>
        hidden.includes(layer) ? undefined : thread[layer],
      ),
      expected.find(({ run }) => run === thread.run)?.stops,
      stayOf(thread, threads, sheet),
    ];
    const distance = (thread: Thread) =>
      Math.min(...journeys(thread).map((stops) => (stops ? distanceTo(sheet, stops, point) : Infinity)));
    return threads
      .map((thread) => ({ thread, pixels: distance(thread) }))
      .filter(({ pixels }) => pixels <= REACH)
      .sort((a, b) => a.pixels - b.pixels)[0]?.thread;
  }

  function selectNext(step: number) {
    const window = currentWindow();
    const seen = threads
      .map((thread) => ({ run: thread.run, ...extentOf(thread) }))
      .filter((extent) => overlaps(extent, window))
      .sort((a, b) => a.from - b.from);
    const index = seen.findIndex(({ run }) => run === useSelection.getState().run);
    selectTrain(seen.at(index < 0 ? Math.min(0, step) : (index + step) % seen.length)?.run);
  }

  return {
    onPointerDown({ button, clientX, clientY }) {
      const scrolled = scroller()?.scrollTop ?? 0;
      drag.current = button ? undefined : { x: clientX, y: clientY, window: currentWindow(), scrolled, moved: false };
    },
    onPointerMove({ buttons, clientX, clientY, currentTarget, pointerId }) {
      const start = drag.current;
      if (!start || buttons !== 1) return;
      if (!start.moved && Math.hypot(clientX - start.x, clientY - start.y) < DRAG_FROM) return;
      start.moved = true;
      currentTarget.setPointerCapture(pointerId);
      show(panned(start.window, (start.x - clientX) / currentTarget.clientWidth));
      scroller()?.scrollTo({ top: start.scrolled + start.y - clientY });
    },
    onClick(event) {
      if (drag.current?.moved) return;
      const thread = threadAt(event);
      if (thread) selectTrain(thread.run);
      else offer(locate(event.currentTarget, event.clientX, event.clientY).spot);
    },
    onContextMenu(event) {
      event.preventDefault();
      const { spot, point } = locate(event.currentTarget, event.clientX, event.clientY);
      const thread = threadAt(event);
      offer({ ...spot, train: thread && { thread, near: stationNear(sheet, thread.plan, point[1]) } });
    },
    onKeyDown(event) {
      const { left = 0, top = 0, width = 0, height = 0 } = scroller()?.getBoundingClientRect() ?? {};
      const keys: Record<string, (() => void) | undefined> = {
        ArrowLeft: () => show(panned(currentWindow(), event.shiftKey ? -1 : -0.1)),
        ArrowRight: () => show(panned(currentWindow(), event.shiftKey ? 1 : 0.1)),
        ArrowUp: () => selectNext(-1),
        ArrowDown: () => selectNext(1),
        '+': () => zoomBy(ZOOM_STEP),
        '=': () => zoomBy(ZOOM_STEP),
        '-': () => zoomBy(1 / ZOOM_STEP),
        Home: followNow,
        Escape: () => selectTrain(undefined),
        Enter: () => {
          const thread = threads.find(({ run }) => run === useSelection.getState().run);
          offer({
            ...locate(event.currentTarget, left + width / 2, top + height / 2).spot,
            train: thread && { thread },
          });
        },
      };
      const act = event.target === event.currentTarget && !event.ctrlKey && !event.altKey && keys[event.key];
      if (!act) return;
      event.preventDefault();
      // A menu that this key opens would take it for a key pressed outside, and close.
      if (event.key === 'Enter') event.stopPropagation();
      act();
    },
  };
}
