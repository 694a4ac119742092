import { useTranslation } from 'react-i18next';
import { nameOf, type Route } from '../../api/line';
import { useWorkplace } from '../../shell/workplace';
import { useOptions } from './command';
import { OptionItem } from './OptionItem';
import { preview, setRoute, usePicking } from './routePicking';
import { WrongTrack } from './WrongTrack';

/** A route in a menu. Its path shows on the mimic while the pointer or the focus is on it. */
export function RouteItem({ route }: { route: Route }) {
  const { t } = useTranslation('commands');
  const { line } = useWorkplace();
  const present = useOptions(route.id).data?.[0]?.obstacle;
  const obstacle = usePicking(({ instead }) => (instead ? undefined : present));
  return (
    <div
      data-route={route.id}
      onMouseEnter={() => preview(route)}
      onFocus={() => preview(route)}
      onMouseLeave={() => preview(undefined)}
    >
      <OptionItem option={{ type: 'SET_ROUTE', responsible: false, obstacle }} choose={() => setRoute(line, route)}>
        {nameOf(route.id)} {route.variant && `(${t('pick.variant')})`}
        <WrongTrack object={route.id} />
      </OptionItem>
    </div>
  );
}
