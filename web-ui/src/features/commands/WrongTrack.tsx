import { IconAlertTriangle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { routeOf } from '../../api/line';
import { useWorkplace } from '../../shell/workplace';

/**
 * Follows the name of a route that uses a line track against its usual direction, and shows nothing for another object.
 * A call-on's track depends on the points, so for one `said` carries the server's answer.
 */
export function WrongTrack({ object, said = false }: { object: string; said?: boolean }) {
  const { t } = useTranslation('commands');
  const { stations } = useWorkplace();
  if (!said && !routeOf(stations, object)?.wrongTrack) return null;
  return (
    <b style={{ color: 'var(--dc-caution)', whiteSpace: 'nowrap' }} title={t('wrongTrackHelp')} data-wrong-track>
      {' '}
      <IconAlertTriangle size="1.1em" style={{ verticalAlign: '-0.18em' }} aria-hidden /> {t('wrongTrack')}
    </b>
  );
}
