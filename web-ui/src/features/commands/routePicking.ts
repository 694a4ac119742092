import { create } from 'zustand';
import { type LineDrawing, type Route, stationOf } from '../../api/line';
import { give } from './sending';

export interface Menu {
  object: string;
  /** Window coordinates. */
  x: number;
  y: number;
}

/** What the user is in the middle of choosing on a mimic. */
interface Picking {
  /** The signal that the route starts at. */
  start?: string;
  shunting: boolean;
  /** The routes from the start that are of the chosen kind, basic ones first. */
  routes: readonly Route[];
  /** The route whose path is shown. */
  preview?: Route;
  menu?: Menu;
  /** What is done with the chosen route, if it is not to be set now. It lasts until a route is chosen or abandoned. */
  instead?: {
    act: (route: string) => void;
    /** A translation key, which asks for the start signal. */
    prompt: string;
  };
}

const NOTHING: Picking = {
  start: undefined,
  shunting: false,
  routes: [],
  preview: undefined,
  menu: undefined,
  instead: undefined,
};

export const usePicking = create<Picking>(() => NOTHING);

export function routesFrom(line: LineDrawing, signal: string, shunting: boolean): Route[] {
  const station = line.stations.find(({ id }) => id === stationOf(signal));
  return (station?.routes ?? [])
    .filter((route) => route.signal === signal && (route.kind === 'SHUNTING') === shunting)
    .sort((one, other) => Number(one.variant) - Number(other.variant));
}

/** Starts a route of the wanted kind, or of the other kind if the signal has only those. False if it has none. */
export function pickStart(line: LineDrawing, start: string, wantShunting: boolean): boolean {
  const shunting = [wantShunting, !wantShunting].find((kind) => routesFrom(line, start, kind).length > 0);
  if (shunting === undefined) return false;
  usePicking.setState(({ instead }) => ({
    ...NOTHING,
    instead,
    start,
    shunting,
    routes: routesFrom(line, start, shunting),
  }));
  return true;
}

export function routeTo(end: string | undefined): Route | undefined {
  return usePicking.getState().routes.find((route) => route.end === end);
}

export function preview(route: Route | undefined): void {
  usePicking.setState({ preview: route });
}

export function setRoute(line: LineDrawing, route: Route): void {
  const { instead } = usePicking.getState();
  abandon();
  if (instead) instead.act(route.id);
  else give(line, { type: 'SET_ROUTE', object: route.id });
}

export function abandon(): void {
  usePicking.setState(NOTHING);
}

export function showMenu(menu: Menu | undefined): void {
  usePicking.setState({ menu, preview: undefined });
}
