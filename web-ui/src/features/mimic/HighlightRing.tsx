import { useEffect, useRef } from 'react';
import type { Scene } from './geometry/scene';
import { drawn, useHighlight } from './highlighting';

const MARGIN = 7;

/** Rings the object that the user asked to see. The object also takes the keyboard's focus. */
export function HighlightRing({ scene, centre }: { scene: Scene; centre: (x: number, y: number) => void }) {
  const at = useHighlight((highlight) => highlight.at);
  const ring = useRef<SVGRectElement>(null);
  const latest = useRef(centre);
  useEffect(() => {
    latest.current = centre;
  });
  useEffect(() => {
    const element = at && ring.current?.ownerSVGElement && drawn(at.object, ring.current.ownerSVGElement);
    const { x, y, width, height } = element?.getBBox() ?? new DOMRect();
    const box = element && { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
    Object.entries(box ?? { width: 0 }).forEach(([name, value]) => ring.current?.setAttribute(name, String(value)));
    if (!element) return;
    latest.current(x + width / 2, y + height / 2);
    element.focus({ preventScroll: true });
  }, [at, scene]);
  return (
    at && (
      <rect
        ref={ring}
        rx={MARGIN}
        fill="none"
        stroke="var(--dc-choice)"
        strokeWidth={3}
        vectorEffect="non-scaling-stroke"
        pointerEvents="none"
        data-pointed={at.object}
      />
    )
  );
}
