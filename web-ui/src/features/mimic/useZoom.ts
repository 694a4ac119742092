import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Scene } from './geometry/scene';
import type { Size } from './geometry/wrap';

/** From this many pixels to a drawing unit, point numbers and shunting signals can be read. */
const CLOSE_UP = 1.6;
const CLOSEST = 6;

/** Wheel, pinch and drag. The transform is set outside React, so that zooming renders nothing again. */
export function useZoom(scene: Scene, { width, height }: Size) {
  const svg = useRef<SVGSVGElement>(null);
  const layer = useRef<SVGGElement>(null);
  const [closeUp, setCloseUp] = useState(false);
  const behaviour = useMemo(() => zoom<SVGSVGElement, unknown>().clickDistance(5), []);
  const home = () => {
    if (svg.current) behaviour.transform(select(svg.current), zoomIdentity.scale(scene.scale));
  };

  useLayoutEffect(() => {
    if (!svg.current) return;
    behaviour
      .scaleExtent([Math.min(scene.scale, height / scene.height), CLOSEST])
      .extent([[0, 0], [width, height]])
      .translateExtent([[0, 0], [scene.width, scene.height]])
      .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        layer.current?.setAttribute('transform', transform.toString());
        setCloseUp(transform.k >= CLOSE_UP);
      });
    const canvas = select(svg.current).call(behaviour).on('dblclick.zoom', null);
    behaviour.transform(canvas, zoomIdentity.scale(scene.scale));
  }, [behaviour, scene, width, height]);

  return {
    svg,
    layer,
    closeUp,
    home,
    by: (factor: number) => {
      if (svg.current) behaviour.scaleBy(select(svg.current), factor);
    },
    /** Brings an object that the keyboard has reached into the window. */
    reveal: (element: Element) => {
      if (!svg.current || !(element instanceof SVGGraphicsElement) || !element.matches(':focus-visible')) return;
      const [frame, seen, { x, y }] = [svg.current.getBoundingClientRect(), element.getBoundingClientRect(), element.getBBox()];
      if (seen.left < frame.left || seen.right > frame.right || seen.top < frame.top || seen.bottom > frame.bottom) {
        behaviour.translateTo(select(svg.current), x, y);
      }
    },
  };
}
