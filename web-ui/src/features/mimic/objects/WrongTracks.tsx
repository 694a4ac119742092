import { useTranslation } from 'react-i18next';
import { type Route, routeOf, stationOf } from '../../../api/line';
import { useWorkplace } from '../../../shell/workplace';
import { useTopic } from '../../../stream/live';
import { usePicking } from '../../commands/routePicking';
import { useSurveyedRoutes } from '../../through/draft';
import type { Xy } from '../geometry/measures';
import type { EndShape, Scene } from '../geometry/scene';
import { WrongTrackGlyph } from '../symbols/glyphs';
import { moveTo } from './Operable';

/** Far enough from the rails to leave them, and the entry signal beside them, in sight. */
const OFF_THE_RAILS = 24;

/** The length of a plate, and half that of a station's name. */
const REACH = 100;

/** A plate at each line end where a route that is locked or on offer uses the wrong track. */
export function WrongTracks({ scene }: { scene: Scene }) {
  const { t } = useTranslation('mimic');
  const { stations } = useWorkplace();
  const locked = useTopic('route').flatMap(({ id }) => routeOf(stations, id) ?? []);
  const offered = [...usePicking((picking) => picking.routes), ...useSurveyedRoutes()];
  const ends = (routes: Route[]) => routes.filter(({ wrongTrack }) => wrongTrack).map((route) => endOf(scene, route));
  const [set, chosen] = [ends(locked), ends(offered)];
  return scene.ends
    .filter((shape) => set.includes(shape) || chosen.includes(shape))
    .map((shape) => {
      const { end } = shape;
      const state = set.includes(shape) ? 'set' : 'offered';
      return (
        <g key={end.id} transform={moveTo(placeOf(scene, shape))} data-wrong-track-at={end.id} data-state={state}>
          <g className="glyph">
            <WrongTrackGlyph text={t('short.WRONG_TRACK')} way={shape.way} offered={state === 'offered'} />
          </g>
        </g>
      );
    });
}

/** The line end that a departure leaves by, or that a reception comes from. */
function endOf({ ends, signals }: Scene, route: Route): EndShape | undefined {
  const entry = signals.find(({ signal }) => signal.id === route.signal)?.signal.node;
  const [leaving, entering] = [
    ends.find(({ end }) => end.id === route.end),
    ends.find(({ end }) => end.node === entry),
  ];
  // A route through a post has both, and either may be on the wrong track.
  const wrongToLeave = leaving?.arm.track.rightWay === (leaving?.arm.outward === 1 ? 'EVEN' : 'ODD');
  return leaving && (wrongToLeave || !entering) ? leaving : entering;
}

/** Where the line leaves the picture, the plate goes beyond the name of the next station. */
function placeOf(scene: Scene, shape: EndShape): Xy {
  const side = outerSide(scene, shape);
  const at = { x: shape.centre.x - 7 * shape.way, y: shape.centre.y + OFF_THE_RAILS * side };
  const name = scene.destinations.find(({ x, y, size }) => Math.abs(y - at.y) < size + 2 && Math.abs(x - at.x) < REACH);
  return name ? { x: at.x, y: name.y + side * (name.size + 2) } : at;
}

/** -1 for above and 1 for below: the side away from the nearest other line track at that end of the station. */
function outerSide({ ends }: Scene, own: EndShape): number {
  const [nearest = 1] = ends
    .filter((other) => other !== own && other.way === own.way)
    .filter((other) => stationOf(other.end.id) === stationOf(own.end.id))
    .map((other) => other.centre.y - own.centre.y)
    .sort((one, other) => Math.abs(one) - Math.abs(other));
  return nearest > 0 ? -1 : 1;
}
