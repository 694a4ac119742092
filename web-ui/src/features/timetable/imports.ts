import { api } from '../../api/http';
import type { Schema } from '../../api/schema';

export type TimetableImport = Schema<'TimetableImport'>;

export type Imports = Schema<'Imports'>;

export type Problem = Schema<'Problem'>;

export type Run = Schema<'PlannedRun'>;

export type TrainChange = Schema<'TrainChange'>;

export type Preview = Schema<'Preview'>;

export const IMPORTS_QUERY = ['timetables'];

export function preview(file: File, from: string, day: string): Promise<Preview> {
  return api.post('/timetables/preview', { query: { name: file.name, from, day }, body: file });
}

/** The server refuses it if another import has come since the preview, and imports nothing twice under one id. */
export function apply(id: string, file: File, from: string, { after }: Preview): Promise<TimetableImport> {
  return api.post('/timetables', { query: { name: file.name, from, after, id }, body: file });
}

/** A copy in memory, so that what is imported is what was previewed, even if the file is saved again meanwhile. */
export async function copyInMemory(file: File): Promise<File> {
  return new File([await file.arrayBuffer()], file.name);
}

/** Whether a later import has taken all of this one's days. */
export function superseded(one: TimetableImport, all: TimetableImport[]): boolean {
  return all.some((other) => other.id > one.id && other.from <= one.from);
}
