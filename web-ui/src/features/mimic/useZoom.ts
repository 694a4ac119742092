import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { OVERVIEW, type Size } from './geometry/measures';
import type { Scene } from './geometry/scene';

/** From this many pixels to a drawing unit, point numbers and shunting signals can be read. */
const CLOSE_UP = 1.6;
const CLOSEST = 6;

/** A diagram that is too tall for the window starts at its station with the most lines, if it has a junction. */
function homeOf({ stations, ends, scale, height: whole }: Scene, height: number) {
  const lines = (id: string) => new Set(ends.filter(({ lane }) => lane.site === id).map(({ lane }) => lane)).size;
  const [hub] = stations
    .map(({ station, box }) => ({
      lines: lines(station.id),
      tracks: station.tracks.length,
      middle: (box.top + box.bottom) / 2,
    }))
    .filter((each) => each.lines > 2)
    .sort((one, other) => other.lines - one.lines || other.tracks - one.tracks);
  const top = Math.max(0, Math.min((hub?.middle ?? 0) * scale - height / 2, whole * scale - height));
  return zoomIdentity.translate(0, -top).scale(scale);
}

/**
 * Wheel, pinch and drag. The transform is set outside React, so that zooming renders nothing again. On a diagram too
 * tall for the window the wheel scrolls, and zooms only with Ctrl.
 */
export function useZoom(scene: Scene, { width, height }: Size) {
  const svg = useRef<SVGSVGElement>(null);
  const layer = useRef<SVGGElement>(null);
  const thumb = useRef<HTMLDivElement>(null);
  const [detail, setDetail] = useState<'overview' | 'usual' | 'close-up'>('usual');
  const behaviour = useMemo(() => zoom<SVGSVGElement, unknown>().clickDistance(5), []);

  useLayoutEffect(() => {
    const element = svg.current;
    if (!element) return;
    const canvas = select(element);
    const scrolls = (event: MouseEvent) =>
      event.type === 'wheel' && !event.ctrlKey && scene.height * scene.scale > height + 1;
    behaviour
      .filter((event: MouseEvent) => !event.button && !scrolls(event))
      .scaleExtent([scene.scale, CLOSEST])
      .extent([
        [0, 0],
        [width, height],
      ])
      .translateExtent([
        [0, 0],
        [scene.width, scene.height],
      ])
      .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        const percent = (pixels: number) => `${(100 * pixels) / (scene.height * transform.k)}%`;
        const whole = scene.height * transform.k <= height + 1;
        layer.current?.setAttribute('transform', transform.toString());
        thumb.current?.setAttribute('style', whole ? '' : `top: ${percent(-transform.y)}; height: ${percent(height)}`);
        setDetail(transform.k >= CLOSE_UP ? 'close-up' : transform.k < OVERVIEW.below ? 'overview' : 'usual');
      });
    canvas
      .call(behaviour)
      .on('dblclick.zoom', null)
      .on('wheel.scroll', (event: WheelEvent) => {
        if (scrolls(event)) behaviour.translateBy(canvas, 0, -event.deltaY / zoomTransform(element).k);
      });
    behaviour.transform(canvas, homeOf(scene, height));
  }, [behaviour, scene, width, height]);

  return {
    svg,
    layer,
    thumb,
    detail,
    home: () => {
      if (svg.current) behaviour.transform(select(svg.current), homeOf(scene, height));
    },
    centre: (x: number, y: number) => {
      if (svg.current) behaviour.translateTo(select(svg.current), x, y);
    },
    by: (factor: number) => {
      if (svg.current) behaviour.scaleBy(select(svg.current), factor);
    },
    /** Brings an object that the keyboard has reached into the window. */
    reveal: (element: Element) => {
      if (!svg.current || !(element instanceof SVGGraphicsElement) || !element.matches(':focus-visible')) return;
      const [frame, seen, { x, y }] = [
        svg.current.getBoundingClientRect(),
        element.getBoundingClientRect(),
        element.getBBox(),
      ];
      if (seen.left < frame.left || seen.right > frame.right || seen.top < frame.top || seen.bottom > frame.bottom) {
        behaviour.translateTo(select(svg.current), x, y);
      }
    },
  };
}
