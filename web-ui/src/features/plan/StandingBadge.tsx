import './plan.css';
import { useTranslation } from 'react-i18next';
import type { Standing } from './standing';

export function StandingBadge({ standing }: { standing: Standing }) {
  const { t } = useTranslation('plan');
  return (
    <span className="plan-standing" data-standing={standing}>
      {t(`standing.${standing}`)}
    </span>
  );
}
