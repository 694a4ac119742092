import './alarms.css';
import { useTranslation } from 'react-i18next';
import { PRIORITIES, type Priority } from './alarm';

const SHAPES: Record<Priority, string> = {
  CRITICAL: 'M6 1h8l5 5v8l-5 5H6l-5-5V6z',
  HIGH: 'M10 0l10 10l-10 10L0 10z',
  MEDIUM: 'M0 2h20L10 19.5z',
  LOW: 'M2.5 2.5h15v15h-15z',
};

/** Shape, figure and colour each tell the priority. It flashes until the alarm is acknowledged. */
export function PriorityMark({ priority, flashing }: { priority: Priority; flashing: boolean }) {
  const { t } = useTranslation('alarms');
  return (
    <svg
      className="priority"
      viewBox="0 0 20 20"
      role="img"
      data-priority={priority}
      data-flashing={flashing || undefined}
    >
      <title>{t(`priority.${priority}`)}</title>
      <path d={SHAPES[priority]} />
      <text x={10} y={priority === 'MEDIUM' ? 12.5 : 14}>
        {PRIORITIES.indexOf(priority) + 1}
      </text>
    </svg>
  );
}
