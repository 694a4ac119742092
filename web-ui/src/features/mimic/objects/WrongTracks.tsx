import { useTranslation } from 'react-i18next';
import { type Route, routeOf } from '../../../api/line';
import { useWorkplace } from '../../../shell/workplace';
import { useTopic } from '../../../stream/live';
import { usePicking } from '../../commands/picking';
import { useSurveyedRoutes } from '../../through/draft';
import { sign } from '../geometry/rails';
import type { Scene } from '../geometry/scene';
import { WrongTrackGlyph } from '../symbols/glyphs';
import { moveTo } from './Operable';

declare module '../../../stream/live' {
  interface Topics {
    route: { id: string };
  }
}

/** A plate at each line end where a route that is locked or on offer uses the wrong track. */
export function WrongTracks({ scene }: { scene: Scene }) {
  const { t } = useTranslation('mimic');
  const { stations } = useWorkplace();
  const locked = useTopic('route').flatMap(({ id }) => routeOf(stations, id) ?? []);
  const offered = [...usePicking((picking) => picking.routes), ...useSurveyedRoutes()];
  const entryNode = (route: Route) => scene.signals.find(({ signal }) => signal.id === route.signal)?.signal.node;
  const [set, chosen] = [locked, offered].map((routes) => routes.filter(({ wrongTrack }) => wrongTrack));
  return scene.ends.map(({ arm, centre }) => {
    const uses = (route: Route) =>
      route.kind === 'DEPARTURE' ? route.end === arm.end.id : entryNode(route) === arm.end.node;
    const state = set?.some(uses) ? 'set' : chosen?.some(uses) && 'offered';
    return (
      state && (
        <g key={arm.end.id} transform={moveTo(centre)} data-wrong-track-at={arm.end.id} data-state={state}>
          <WrongTrackGlyph text={t('short.WRONG_TRACK')} way={sign(arm)} offered={state === 'offered'} />
        </g>
      )
    );
  });
}
