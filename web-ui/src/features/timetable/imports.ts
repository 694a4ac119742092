import { api, withQuery } from '../../api/http';
import type { PlannedRun } from '../graph/model/records';

export interface TimetableImport {
  id: number;
  from: string;
  file: string;
  author: string;
  at: string;
}

export interface Imports {
  /** Oldest first. */
  imports: TimetableImport[];
  /** The first service day whose plan may still be changed. */
  earliest: string;
  /** In bytes. */
  largestFile: number;
}

export interface Problem {
  place: { file: string; line: number };
  severity: 'ERROR' | 'WARNING';
  message: string;
}

export type Run = PlannedRun & { maxSpeedKmh: number };

export interface TrainChange {
  kind: 'ADDED' | 'CHANGED' | 'REMOVED' | 'SAME';
  run: Run;
  before?: Run | null;
}

export interface Preview {
  after: number;
  importable: boolean;
  problems: Problem[];
  week: { day: string; added: number; changed: number; removed: number; same: number }[];
  day: string;
  trains: TrainChange[];
}

export const IMPORTS_QUERY = ['timetables'];

export function preview(file: File, from: string, day: string): Promise<Preview> {
  return api.post(withQuery('/timetables/preview', { name: file.name, from, day }), file);
}

/** The server refuses it if another import has come since the preview, and imports nothing twice under one id. */
export function apply(id: string, file: File, from: string, { after }: Preview): Promise<TimetableImport> {
  return api.post(withQuery('/timetables', { name: file.name, from, after, id }), file);
}

/** A copy in memory, so that what is imported is what was previewed, even if the file is saved again meanwhile. */
export async function frozen(file: File): Promise<File> {
  return new File([await file.arrayBuffer()], file.name);
}

/** Whether a later import has taken all of this one's days. */
export function superseded(one: TimetableImport, all: TimetableImport[]): boolean {
  return all.some((other) => other.id > one.id && other.from <= one.from);
}
