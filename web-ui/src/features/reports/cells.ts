import type { TFunction } from 'i18next';
import { wallClock } from '../../i18n/time';
import type { Cell, Column } from './report';

const DECIMALS: Partial<Record<Column['kind'], number>> = { COUNT: 0, TENTHS: 1, HUNDREDTHS: 2 };

export const numeric = ({ kind }: Column) => kind in DECIMALS;

export function cellText(t: TFunction, column: Column, cell: Cell, language: string, timeZone: string): string {
  if (cell === null) return numeric(column) ? '—' : t(`reports:blank.${column.id}`, { defaultValue: '' });
  if (typeof cell === 'number') {
    const digits = DECIMALS[column.kind];
    return cell.toLocaleString(language, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  }
  if (Array.isArray(cell) || column.kind === 'TERM') {
    return [cell]
      .flat()
      .map((term) => t(`${column.terms ?? ''}.${term}`, { defaultValue: term }))
      .join(', ');
  }
  return column.kind === 'TIME' ? wallClock(cell, timeZone).replace('T', ' ') : cell;
}

/** 2026-03-01 18:00 – 2026-03-02 18:00 */
export function periodText({ from, to }: { from: string; to: string }, timeZone: string): string {
  return [from, to].map((at) => wallClock(at, timeZone).slice(0, 16).replace('T', ' ')).join(' – ');
}
