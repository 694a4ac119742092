import { Button } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useCreation } from '../../api/useCreation';
import { queries } from '../../api/http';
import { useSingleSubmit } from '../../shell/useSingleSubmit';
import { apply, IMPORTS_QUERY, type Preview, type TimetableImport } from './imports';

export interface Outcome {
  made?: TimetableImport;
  error?: Error;
}

interface Props {
  file: File | undefined;
  from: string;
  seen: Preview | null | undefined;
  report: (outcome: Outcome) => void;
}

/** Imports one file for one day under one id, however often it is pressed. Another file or day needs another key. */
export function ImportButton({ file, from, seen, report }: Props) {
  const { t } = useTranslation('timetable');
  const applying = useCreation(
    async (id, values: { file: File; seen: Preview }) => {
      report({});
      try {
        return await apply(id, values.file, from, values.seen);
      } catch (error) {
        report({ error: error as Error });
        throw error;
      } finally {
        void queries.invalidateQueries({ queryKey: IMPORTS_QUERY });
      }
    },
    (made) => report({ made }),
  );
  const send = useSingleSubmit(applying.mutate, applying.isPending);
  return (
    <Button
      mt={22}
      disabled={!seen?.importable}
      loading={applying.isPending}
      onClick={() => file && seen && send({ file, seen })}
      data-import
    >
      {t('apply')}
    </Button>
  );
}
