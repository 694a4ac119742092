import type { DOMAttributes, SyntheticEvent } from 'react';
import { kindOf, stationOf } from '../../api/line';
import { networkOf } from '../../api/network';
import { mayCommand } from '../../api/session';
import { href, useAddress } from '../../shell/address';
import { covers, useWorkplace } from '../../shell/workplace';
import { useStream } from '../../stream/live';
import { abandon, pickStart, preview, routeTo, setRoute, showMenu, usePicking } from '../commands/routePicking';
import { draftThrough, mayRunThrough } from '../through/draft';
import { farEnds } from '../through/farEnds';
import type { Xy } from './geometry/measures';

const ARROWS: Record<string, Xy> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function objectAt({ target }: SyntheticEvent): string | undefined {
  return (target as Element).closest<SVGElement>('[data-object]')?.dataset.object;
}

function centreOf(element: Element): Xy {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** Moves the focus to the nearest object in a direction. While a route is being chosen, only its ends count. */
function focusToward(svg: SVGSVGElement, from: Element, way: Xy): void {
  const here = centreOf(from);
  const choices = [...svg.querySelectorAll<SVGElement>(usePicking.getState().start ? '[data-pick]' : '[data-object]')]
    .filter((element) => element.getClientRects().length > 0)
    .map((element) => {
      const { x, y } = centreOf(element);
      const along = (x - here.x) * way.x + (y - here.y) * way.y;
      const across = Math.abs((x - here.x) * way.y + (y - here.y) * way.x);
      return { element, along, cost: along + 3 * across };
    });
  choices
    .filter(({ along }) => along > 1)
    .sort((a, b) => a.cost - b.cost)[0]
    ?.element.focus();
}

/** What the pointer and the keyboard do on a mimic. */
export function useGestures(): DOMAttributes<SVGSVGElement> {
  const { line, area, session, stations } = useWorkplace();
  const { alone, screen } = useAddress();

  /** Any circuit of a track stands for that track as the end of a route. */
  const asEnd = (object: string | undefined) => object && (networkOf(line).trackOf(object)?.section ?? object);

  function activate(object: string | undefined, at: Xy, shunting: boolean) {
    const { start } = usePicking.getState();
    const route = routeTo(object) ?? routeTo(asEnd(object));
    const station = object === undefined ? undefined : stations.get(stationOf(object));
    const commands =
      covers(area, station) &&
      station.equipped &&
      mayCommand(session, station) &&
      useStream.getState().status === 'live';
    if (route) {
      setRoute(line, route);
    } else if (object === undefined || object === start) {
      abandon();
    } else if (
      start &&
      mayRunThrough(session) &&
      !usePicking.getState().shunting &&
      farEnds(line, start).includes(asEnd(object) ?? object)
    ) {
      draftThrough(start, asEnd(object));
    } else if (kindOf(object) === 'station' && screen !== 'station') {
      location.hash = href({ area: area.id, alone, screen: 'station', argument: object });
    } else if (!(commands && pickStart(line, object, shunting)) && !start) {
      showMenu({ object, ...at });
    }
  }

  const point = (event: SyntheticEvent) => {
    if (!usePicking.getState().menu) preview(routeTo(objectAt(event)) ?? routeTo(asEnd(objectAt(event))));
  };

  return {
    onPointerOver: point,
    onFocus: point,
    onClick: (event) => activate(objectAt(event), { x: event.clientX, y: event.clientY }, event.shiftKey),
    onContextMenu(event) {
      event.preventDefault();
      const object = objectAt(event);
      if (object) showMenu({ object, x: event.clientX, y: event.clientY });
      else abandon();
    },
    onKeyDown(event) {
      const [object, target, way] = [objectAt(event), event.target as Element, ARROWS[event.key]];
      if (way) focusToward(event.currentTarget, target, way);
      else if (event.key === 'Enter' && !event.repeat) activate(object, centreOf(target), event.shiftKey);
      else if (event.key === ' ' && object) showMenu({ object, ...centreOf(target) });
      else return;
      event.preventDefault();
      // A menu that this key has just opened would take it for a key pressed outside, and close.
      event.stopPropagation();
    },
  };
}
