import { useTranslation } from 'react-i18next';
import type { LayerProps } from '../layer';
import { isStabled } from '../model/revisions';
import { stayOf } from '../model/threads';
import { pathOf } from '../scale/sheet';

/** The trains that stand at the end of a run until they are raised or turn back. */
export function Stays({ sheet, threads }: LayerProps) {
  const { t } = useTranslation('graph');
  return threads.map((thread) => {
    const { run, number, category, revised } = thread;
    const stay = stayOf(thread, threads, sheet);
    return (
      revised &&
      stay.length > 0 && (
        <g key={run} data-category={category} data-stay={number} data-stabled={isStabled(revised) || undefined}>
          <path className="stay" d={pathOf(sheet, stay)} role="img" aria-label={`${number}: ${t('legend.stay')}`} />
        </g>
      )
    );
  });
}
