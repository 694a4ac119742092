import { Alert, Button, FileButton, Group, Loader, Stack, Text, Title } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { phraseText } from '../../i18n/phrase';
import { DateField } from '../../shell/DateField';
import { Failure } from '../../shell/Failure';
import { History } from './History';
import { ImportButton, type Outcome } from './ImportButton';
import { copyInMemory, type Imports, IMPORTS_QUERY, preview } from './imports';
import { Problems } from './Problems';
import { Trains, Week } from './Trains';

/** Choose a file and a day, see what would change, and put it in force. */
export function ImportScreen() {
  const { t } = useTranslation('timetable');
  const query = useQuery({
    queryKey: IMPORTS_QUERY,
    queryFn: () => api.get('/timetables'),
    refetchInterval: 30_000,
  });
  return (
    <div style={{ display: 'flex', height: '100%' }}>
      <div className="fill">
        <Stack p="md" maw={1200} mx="auto">
          <Title order={1} size="h3">
            {t('heading')}
          </Title>
          <Failure error={query.error} />
          {query.data && <Import limits={query.data} />}
        </Stack>
      </div>
      <History imports={query.data?.imports ?? []} />
    </div>
  );
}

function Import({ limits: { earliest, largestFile, imports } }: { limits: Imports }) {
  const { t } = useTranslation('timetable');
  const [chosen, setChosen] = useState<{ file: File; key: number }>();
  const [from, setFrom] = useState(earliest);
  const [picked, pick] = useState<string>();
  const [outcome, setOutcome] = useState<Outcome>();
  const forget = useRef<() => void>(null);
  const day = picked ?? from;
  const limit = largestFile / 2 ** 20;

  const choosing = useMutation({
    mutationFn: (file: File) =>
      file.size > largestFile
        ? Promise.reject(new Error(t('tooLarge', { file: file.name, limit })))
        : copyInMemory(file),
    onSuccess: (file) => setChosen({ file, key: performance.now() }),
  });
  const subject = [chosen?.key, from, imports.length].join();
  const previewing = useQuery({
    queryKey: ['timetable-preview', subject, day],
    queryFn: () => (chosen ? preview(chosen.file, from, day) : null),
    enabled: chosen !== undefined && from >= earliest,
    placeholderData: (last, query) => (query?.queryKey[1] === subject ? last : undefined),
    staleTime: Infinity,
    retry: false,
  });
  const seen = previewing.data;

  function choose(file: File | null) {
    // The same file may be chosen again, once it has been corrected.
    forget.current?.();
    if (!file) return;
    setOutcome(undefined);
    setChosen(undefined);
    choosing.mutate(file);
  }

  return (
    <>
      <Text c="dimmed">{t('about', { limit })}</Text>
      <Group align="start">
        <FileButton resetRef={forget} onChange={choose} inputProps={{ name: 'timetable' }}>
          {(button) => (
            <Button {...button} variant="default" mt={22} maw={420} leftSection={<IconUpload size={16} />} data-choose>
              {chosen?.file.name ?? t('choose')}
            </Button>
          )}
        </FileButton>
        <DateField
          name="from"
          label={t('from')}
          value={from}
          error={from < earliest && phraseText(t, { code: 'timetable.too-soon', values: { earliest } })}
          change={(date) => {
            setFrom(date);
            pick(undefined);
          }}
        />
        <ImportButton
          key={[chosen?.key, from].join()}
          file={chosen?.file}
          from={from}
          seen={seen}
          report={(next) => {
            setOutcome(next);
            if (next.made) setChosen(undefined);
          }}
        />
        {previewing.isFetching && <Loader size="sm" mt={29} aria-label={t('shell:loading')} />}
      </Group>
      <Failure error={choosing.error ?? outcome?.error ?? previewing.error} />
      {outcome?.made && (
        <Alert color="green" role="status" data-imported={outcome.made.id}>
          {t('done', { file: outcome.made.file, from: outcome.made.from })}
        </Alert>
      )}
      {seen && (
        <Stack data-import-preview={seen.importable ? 'importable' : 'faulty'}>
          <Problems problems={seen.problems} unread={seen.week.length === 0} />
          {seen.week.length > 0 && (
            <>
              <Week week={seen.week} day={day} pick={pick} />
              <Trains key={seen.day} day={seen.day} trains={seen.trains} />
            </>
          )}
        </Stack>
      )}
    </>
  );
}
