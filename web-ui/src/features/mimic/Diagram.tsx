import { type ComponentType, memo } from 'react';
import type { Route } from '../../api/line';
import { useWorkplace } from '../../shell/workplace';
import { usePicking } from '../commands/routePicking';
import { useSurveyedRoutes } from '../through/draft';
import { pathOf } from './geometry/measures';
import type { Scene } from './geometry/scene';
import { CrossingObject, LineEndObject, PointObject, SidingObject, SignalObject } from './objects/lineside';
import { NetworkContext } from './objects/Operable';
import { DestinationName, HaltObject } from './objects/places';
import { Possessions } from './objects/Possessions';
import { SectionObject } from './objects/SectionObject';
import { StationObject } from './objects/StationObject';
import { Trains } from './objects/Trains';
import { WrongTracks } from './objects/WrongTracks';

declare module '../../shell/feature' {
  interface Feature {
    /** Drawn over the objects of every mimic, in its drawing units. */
    mimicLayers?: ComponentType<{ scene: Scene }>[];
  }
}

/** The layers of a mimic, from the back. It renders once for a scene; each object then follows its own state. */
export const Diagram = memo(function Diagram({ scene }: { scene: Scene }) {
  const { features } = useWorkplace();
  return (
    <NetworkContext value={scene.network}>
      {scene.stations.map((shape) => (
        <StationObject key={shape.station.id} scene={scene} shape={shape} />
      ))}
      <Possessions scene={scene} />
      <Preview scene={scene} />
      <ThroughPreview scene={scene} />
      {scene.stops.map(({ at, buffer, outward }, index) => (
        <path
          key={index}
          className={buffer ? 'buffer' : 'onward'}
          transform={`translate(${at.x} ${at.y}) scale(${outward} 1)`}
          d={buffer ? 'M3 -4.5H0v9h3' : 'M3 -4l4 4l-4 4'}
        />
      ))}
      {scene.arms.map(
        ({ joined, tip, way }, index) =>
          !joined && (
            <path key={index} className="onward" d={`M${tip.x + way * 3} ${tip.y - 4}l${way * 4} 4l${-way * 4} 4`} />
          ),
      )}
      {scene.destinations.map((label) => (
        <DestinationName key={label.from} scene={scene} label={label} />
      ))}
      {scene.halts.map((shape, index) => (
        <HaltObject key={index} shape={shape} />
      ))}
      {scene.sections.map((shape) => (
        <SectionObject key={shape.section.id} scene={scene} shape={shape} />
      ))}
      {scene.crossings.map((shape, index) => (
        <CrossingObject key={index} shape={shape} />
      ))}
      {scene.sidings.map((shape) => (
        <SidingObject key={shape.point} scene={scene} shape={shape} />
      ))}
      {scene.ends.map((shape) => (
        <LineEndObject key={shape.end.id} shape={shape} />
      ))}
      {scene.points.map((shape) => (
        <PointObject key={shape.id} shape={shape} />
      ))}
      {scene.signals.map((shape) => (
        <SignalObject key={shape.signal.id} shape={shape} />
      ))}
      <WrongTracks scene={scene} />
      {features
        .flatMap((feature) => feature.mimicLayers ?? [])
        .map((Layer, index) => (
          <Layer key={index} scene={scene} />
        ))}
      <Trains scene={scene} />
    </NetworkContext>
  );
});

/** The path of the route under the pointer. It is a halo behind the rails, so it cannot be taken for an indication. */
function Preview({ scene }: { scene: Scene }) {
  const route = usePicking((picking) => picking.preview);
  return route && <Halo scene={scene} route={route} />;
}

function ThroughPreview({ scene }: { scene: Scene }) {
  return useSurveyedRoutes().map((route) => <Halo key={route.id} scene={scene} route={route} />);
}

function Halo({ scene, route }: { scene: Scene; route: Route }) {
  const onTrack = (scene.network.trackOf(route.end)?.sections ?? [route.end]).flatMap((id) =>
    scene.network.railsOf(id).map(({ index }) => index),
  );
  const courses = [...route.path, ...onTrack]
    .map((index) => scene.rails.get(index))
    .filter((course) => course !== undefined);
  return <path className="preview" d={pathOf(courses)} data-preview={route.id} />;
}
