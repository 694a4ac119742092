import { stationOf } from '../../api/line';
import { useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';
import { pathOf } from '../mimic/geometry/measures';
import type { Scene } from '../mimic/geometry/scene';

/** Dots beside the rails of each stacked route. They lie off the rails so that they hide no indication. */
export function StackedWays({ scene }: { scene: Scene }) {
  const { stations } = useWorkplace();
  return useTopic('stacked')
    .filter(({ standing }) => standing !== 'DROPPED')
    .map(({ route }) => {
      const path = stations.get(stationOf(route))?.routes.find(({ id }) => id === route)?.path ?? [];
      return (
        <path
          key={route}
          d={pathOf(path.map((piece) => scene.rails.get(piece)).filter((course) => course !== undefined))}
          transform="translate(0 -4.5)"
          style={{ fill: 'none', stroke: 'var(--dc-choice)', strokeWidth: 2, strokeLinecap: 'round' }}
          strokeDasharray="0 4"
          pointerEvents="none"
          data-stacked-way={route}
        />
      );
    });
}
