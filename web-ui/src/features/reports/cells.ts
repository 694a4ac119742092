import type { TFunction } from 'i18next';
import { momentText } from '../../i18n/dates';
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
      .map(String)
      .map((term) => t(`${column.terms ?? ''}.${term}`, { defaultValue: term }))
      .join(', ');
  }
  if (typeof cell !== 'string') return '';
  return column.kind === 'TIME' ? momentText(cell, timeZone, 'second', language) : cell;
}

/** 2026-03-01 18:00 – 2026-03-02 18:00 */
export function periodText({ from, to }: { from: string; to: string }, timeZone: string, language: string): string {
  return [from, to].map((at) => momentText(at, timeZone, 'minute', language)).join(' – ');
}
