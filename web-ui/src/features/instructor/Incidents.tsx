import { useTranslation } from 'react-i18next';
import { Card, Place, Quiet, Timed } from './parts';
import type { Status } from './simulator';

export function Incidents({ incidents }: Pick<Status, 'incidents'>) {
  const { t } = useTranslation('instructor');
  return (
    <Card id="incidents">
      {incidents.length === 0 && <Quiet>{t('incidents.none')}</Quiet>}
      <ul className="instructor-list">
        {[...incidents].reverse().map(({ at, kind, run, place }, index) => (
          <Timed key={index} data-incident={kind} what={t(`incident.${kind}`)} at={at}>
            {t('train')} {run.slice(run.indexOf('/') + 1)}, <Place object={place} />
          </Timed>
        ))}
      </ul>
    </Card>
  );
}
