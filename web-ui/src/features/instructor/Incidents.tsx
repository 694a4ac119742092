import { useTranslation } from 'react-i18next';
import { Card, Place, Quiet, Time } from './parts';
import type { Status } from './simulator';

export function Incidents({ incidents }: Pick<Status, 'incidents'>) {
  const { t } = useTranslation('instructor');
  return (
    <Card id="incidents">
      {incidents.length === 0 && <Quiet>{t('incidents.none')}</Quiet>}
      <ul className="instructor-list">
        {[...incidents].reverse().map(({ at, kind, run, place }, index) => (
          <li key={index} data-incident={kind}>
            <div>
              <b>{t(`incident.${kind}`)}</b>
              <Quiet>
                {t('train')} {run.slice(run.indexOf('/') + 1)}, <Place object={place} />
              </Quiet>
            </div>
            <Time at={at} />
          </li>
        ))}
      </ul>
    </Card>
  );
}
