import { useTranslation } from 'react-i18next';
import { momentText, type Precision } from '../i18n/dates';
import { useWorkplace } from './workplace';

/** Writes an instant's date and time by the line's clock, in the form of the page's language. */
export function useMomentText(): (instant: string | number, precision: Precision) => string {
  const { language } = useTranslation().i18n;
  const { timeZone } = useWorkplace().line;
  return (instant, precision) => momentText(instant, timeZone, precision, language);
}
