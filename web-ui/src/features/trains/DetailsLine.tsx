import './trains.css';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { useMomentText } from '../../shell/useMomentText';
import { useView } from '../../stream/live';
import { type Detail, DETAILS, useDetailText } from './details';

/** The line above has these for a train that is out. */
const SHOWN_ABOVE: Detail[] = ['TONNES', 'METRES', 'MARKS', 'LOCOMOTIVES'];

/** A train's details on its card. Pointing at one tells who gave it. */
export function DetailsLine({ run }: { run: string }) {
  const { t } = useTranslation('trains');
  const text = useDetailText();
  const moment = useMomentText();
  const train = useView('train', run);
  const live = useView('train-details', run);
  const stored = useQuery({
    queryKey: ['trains', run],
    queryFn: () => api.get('/trains', { query: { name: run } }),
    enabled: !live && !train,
  });
  const details = live ?? stored.data?.find((found) => found.run === run)?.details;
  if (!details) return null;

  const { particulars, entries } = details;
  const banked = particulars.locomotives.filter(({ position }) => position === 'BANKING');
  const parts = DETAILS.map((detail) => {
    if (!train || !SHOWN_ABOVE.includes(detail)) return { detail, words: text(particulars, detail) };
    return { detail, words: detail === 'LOCOMOTIVES' ? text({ ...particulars, locomotives: banked }, detail) : '' };
  }).filter(({ words }) => words);
  const origin = (detail: Detail) => {
    const given = entries.find((entry) => entry.detail === detail)?.origin;
    return (
      given &&
      t('details.origin', { what: t(`label.${detail}`), author: given.author, time: moment(given.asOf, 'minute') })
    );
  };
  return (
    parts.length > 0 && (
      <ul className="train-details" data-train-details>
        {parts.map(({ detail, words }) => (
          <li key={detail} data-detail={detail} title={origin(detail)}>
            <bdi>{words}</bdi>
          </li>
        ))}
      </ul>
    )
  );
}
