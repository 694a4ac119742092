import { sum } from '../../../api/lists';
import { type Band, bandsOf, coverOfBand, looseTips, movedBand, type Style } from './band';
import type { Cell } from './cell';
import { BAND_GAP, OVERVIEW, type Size } from './measures';
import { placeRow } from './row';

export interface Wrapped extends Size {
  bands: Band[];
  /** Pixels for one drawing unit. */
  scale: number;
}

/** The cells of a diagram, lettered for the usual view or for the overview. */
export type Cells = (overview: boolean) => readonly Cell[];

const MARGIN = { x: 30, y: 10 };
/** Below this, even an overview cannot be read, so the diagram runs off the bottom instead. */
const LEAST_SCALE = 0.45;
const SCROLLING_SCALE = 0.55;
/** Above this, a larger scale makes little easier to read. */
const COMFORTABLE_SCALE = 0.85;

/** What a layout is worth: for a unit of scale below and above the comfortable one, and for each of its drawbacks. */
const WORTH = { small: 2, large: 0.35, overview: -0.3, wrapping: -0.2, band: -0.03, looseLine: -0.25 };

interface Layout extends Style {
  scale: number;
  bands: Band[];
  height: number;
  /** The lines between shown stations that break off. */
  breaks: number;
}

/** Breaks the cells into bands. It weighs a larger scale against lines that break off where they need not wrap. */
export function wrap(cells: Cells, window: Size, largest: number): Wrapped {
  const fitting = (overview: boolean) =>
    window.width / (Math.max(...cells(overview).map((cell) => placeRow([cell], 1).width)) + 2 * MARGIN.x);
  const usual = Math.min(largest, fitting(false));
  const top = usual < OVERVIEW.below ? Math.min(usual, fitting(true)) : usual;
  const at = (scale: number, joins: Style['joins'], share = 1): Layout => {
    const room = window.width / scale - 2 * MARGIN.x;
    return layoutOf(cells(scale < OVERVIEW.below), scale, { room, fill: room * share, joins });
  };
  const fits = ({ height, scale }: Layout) => height <= window.height / scale;
  const styles = ['branches', 'loops', 'neighbours'] as const;
  const least = Math.min(top, fitting(true), LEAST_SCALE);
  if (!styles.some((joins) => fits(at(least, joins)))) {
    return spread(at(Math.min(top, fitting(true), SCROLLING_SCALE), 'branches'), window);
  }

  let best: Layout | undefined;
  for (let scale = top; !best || worthOfScale(scale) > worth(best);) {
    const usable = scale >= OVERVIEW.below || scale <= fitting(true);
    const layouts = usable ? styles.map((joins) => at(scale, joins)) : [];
    for (const layout of layouts.filter(fits)) {
      if (!best || worth(layout) > worth(best)) best = layout;
    }
    if (best && scale === least) break;
    const farTooTall = usable && layouts.every(({ height }) => height * scale > 2.5 * window.height);
    scale = Math.max(least, scale - (farTooTall || scale > 1.5 ? 0.05 : 0.01));
  }
  return spread(balanced(best, at), window);
}

function layoutOf(cells: readonly Cell[], scale: number, style: Style): Layout {
  const bands = bandsOf(cells, style);
  const shown = new Set(cells.map(({ id }) => id));
  const loose = bands.flatMap(looseTips).filter(({ lane: { far } }) => far && shown.has(far.site));
  const height = sum(bands.map(extentOf).map(({ top, bottom }) => bottom - top + BAND_GAP)) - BAND_GAP + 2 * MARGIN.y;
  return { ...style, scale, bands, height, breaks: loose.length / 2 };
}

function worthOfScale(scale: number): number {
  const small = Math.min(scale, COMFORTABLE_SCALE);
  return small * WORTH.small + (scale - small) * WORTH.large + (scale < OVERVIEW.below ? WORTH.overview : 0);
}

/** One break for each further band is the wrapping itself. */
function worth({ scale, bands, breaks }: Layout): number {
  const wraps = bands.length - 1;
  return (
    worthOfScale(scale) +
    Math.sign(wraps) * WORTH.wrapping +
    wraps * WORTH.band +
    Math.max(0, breaks - wraps) * WORTH.looseLine
  );
}

/** As many bands, no taller and no more broken, but as even as they can be. */
function balanced(full: Layout, at: (scale: number, joins: Style['joins'], share: number) => Layout): Layout {
  for (let share = 1 - 1 / full.bands.length; full.bands.length > 1 && share < 1; share += 0.02) {
    const even = at(full.scale, full.joins, share);
    if (even.bands.length === full.bands.length && even.height <= full.height + 1 && even.breaks <= full.breaks) {
      return even;
    }
  }
  return full;
}

function extentOf(band: Band) {
  const cover = coverOfBand(band);
  return {
    left: Math.min(...cover.map(({ left }) => left)),
    top: Math.min(...cover.map(({ top }) => top)),
    right: Math.max(...cover.map(({ right }) => right)),
    bottom: Math.max(...cover.map(({ bottom }) => bottom)),
  };
}

/** Stacks the bands, with any spare height shared out between them. A lone band is centred. */
function spread({ bands, scale, height, room }: Layout, window: Size): Wrapped {
  const spare = Math.max(0, window.height / scale - height) / (bands.length + 1);
  let y = MARGIN.y + spare;
  const placed = bands.map((band) => {
    const { left, top, right, bottom } = extentOf(band);
    const origin = { x: MARGIN.x + (bands.length === 1 ? (room - left - right) / 2 : 0), y: y - top };
    y += bottom - top + BAND_GAP + spare;
    return movedBand(band, origin);
  });
  return { bands: placed, scale, width: window.width / scale, height: y - BAND_GAP + MARGIN.y };
}
