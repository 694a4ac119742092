import { Button, Group, Loader, Paper, Select, Stack, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { useCreation } from '../../api/useCreation';
import { api } from '../../api/http';
import { kindOf, nameOf, stationOf, stationPath } from '../../api/line';
import { useAddress } from '../../shell/address';
import { Failure } from '../../shell/Failure';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useStream } from '../../stream/live';
import { fold } from '../commands/typing';
import { draftThrough, type Survey, useDraft, useSurvey } from './draft';
import { farEnds } from './farEnds';
import { Steps } from './Steps';

const drop = () => draftThrough();

/** Lists every command of a through route before any is sent. It leaves the mimic, which shows the way, in sight. */
export function DraftCard() {
  const { from } = useDraft();
  const address = useAddress();
  const status = useStream((stream) => stream.status);
  useEffect(drop, [address, status]);
  return from && <Draft key={from} from={from} />;
}

function Draft({ from }: { from: string }) {
  const { t } = useTranslation('through');
  const workplace = useWorkplace();
  const { to, unstacked } = useDraft();
  const survey = useSurvey();
  const begin = useCreation(
    (id, { routes }: Survey) =>
      api.post('/stations/{id}/through-routes', { path: stationPath(from), body: { id, routes } }),
    drop,
  );
  useHotkeys([['Escape', drop]], []);
  const named = (object: string) =>
    `${stationName(workplace, object)} · ${t(`terms:kind.${kindOf(object)}`)} ${nameOf(object)}`;
  const fits = (end: string, typed: string) => {
    const words = fold(`${named(end)} ${stationOf(end)}`).split(' ');
    return fold(typed)
      .split(' ')
      .every((token) => words.some((word) => word.startsWith(token)));
  };
  const { data } = survey;
  const hindered = data?.steps.some(({ obstacle }) => obstacle);
  return (
    <Paper
      pos="fixed"
      right={8}
      top="28%"
      w={304}
      p="sm"
      shadow="xl"
      bd="2px solid var(--dc-choice)"
      style={{ zIndex: 140 }}
      role="dialog"
      aria-label={t('one')}
      data-through-draft
    >
      <Stack gap="xs">
        <Text size="xs" fw={700} tt="uppercase" c="var(--dc-choice)">
          {t('one')}
        </Text>
        <Text fw={650}>{named(from)}</Text>
        <Select
          size="xs"
          name="to"
          label={t('to')}
          searchable
          autoSelectOnBlur={false}
          selectFirstOptionOnChange
          allowDeselect={false}
          autoFocus={to === undefined}
          value={to ?? null}
          onChange={(end) => draftThrough(from, end ?? undefined)}
          filter={({ options, search }) => options.filter((option) => 'value' in option && fits(option.value, search))}
          data={farEnds(workplace.line, from).map((value) => ({ value, label: named(value) }))}
        />
        {survey.isLoading && <Loader size="xs" aria-label={t('shell:loading')} />}
        <div style={{ maxHeight: '35vh', overflowY: 'auto' }}>{data && <Steps steps={data.steps} />}</div>
        {unstacked && (
          <Text size="sm" fw={600} c="var(--dc-caution)" data-unstacked>
            {t('unstacked')}
          </Text>
        )}
        <Failure error={survey.error ?? begin.error} />
        <Group justify="end" gap="xs">
          <Button size="xs" variant="default" onClick={drop}>
            {t('shell:cancel')}
          </Button>
          {hindered && (
            <Button size="xs" variant="default" onClick={() => void survey.refetch()}>
              {t('again')}
            </Button>
          )}
          {data && !hindered && (
            <Button
              key={to}
              size="xs"
              autoFocus
              disabled={begin.isPending}
              onClick={() => begin.mutate(data)}
              data-set-through
            >
              {t('set')}
            </Button>
          )}
        </Group>
      </Stack>
    </Paper>
  );
}
