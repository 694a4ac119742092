import { Button, Group, NativeSelect, Paper, Stack, Text, TextInput, Title } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import type { Area } from '../../api/line';
import { useCreation } from '../../api/useCreation';
import { Failure } from '../../shell/Failure';
import { InArea } from '../../shell/otherAreas';
import { useSingleSubmit } from '../../shell/useSingleSubmit';
import { useWorkplace } from '../../shell/workplace';
import { useLive, useNow, useTopic } from '../../stream/live';
import { useLastKnown } from '../../stream/useLastKnown';
import { isOpen } from './joining';
import { JoiningEntry } from './JoiningEntry';
import { mayHold, useLead, useShift } from './shift';

/** For how long a joining that has ended stays on the page. */
const ENDED_SHOWN_MS = 12 * 3600_000;

/** The areas that are joined or asked for, and the form that asks for another. */
export function JoiningPanel() {
  const { t } = useTranslation('shift');
  const { line, areas, session } = useWorkplace();
  const lead = useLead();
  const now = useNow(60_000) ?? 0;
  const joinings = useLastKnown(useTopic('joining'))
    .filter((joining) => isOpen(joining) || now - Date.parse(joining.since) < ENDED_SHOWN_MS)
    .toSorted((one, other) => Number(isOpen(other)) - Number(isOpen(one)));
  const holds = useLastKnown(useShift())?.holder === session.login;
  const open = joinings.filter(isOpen);
  const free = line.areas.filter(
    (area) => !areas.includes(area) && mayHold(session, area) && !open.some((joining) => joining.area === area.id),
  );
  const mayAsk = holds && free.length > 0 && !open.some((joining) => joining.area === lead.id);
  const couldAsk = mayHold(session, lead) && free.length > 0;
  if (joinings.length === 0 && !couldAsk) return null;
  return (
    <>
      <Title order={3} size="h5" mt="xs">
        {t('joining.title')}
      </Title>
      {joinings.map((joining) => {
        const area = areas.find(({ id }) => id === joining.area);
        return area ? (
          <InArea key={joining.id} area={area}>
            <JoiningEntry joining={joining} lead={areas.length > 1 ? lead : undefined} />
          </InArea>
        ) : (
          <JoiningEntry key={joining.id} joining={joining} />
        );
      })}
      {mayAsk && <AskForm lead={lead} free={free} />}
      {couldAsk && !holds && open.length === 0 && (
        <Text size="sm" c="dimmed">
          {t('joining.holderAsks')}
        </Text>
      )}
    </>
  );
}

function AskForm({ lead, free }: { lead: Area; free: Area[] }) {
  const { t } = useTranslation('shift');
  const live = useLive();
  const [chosen, choose] = useInputState('');
  const [remark, setRemark] = useInputState('');
  const area = free.find(({ id }) => id === chosen)?.id ?? '';
  const asking = useCreation(
    (id) => api.post('/areas/{id}/joinings', { path: { id: lead.id }, body: { id, area, remark } }),
    () => {
      choose('');
      setRemark('');
    },
  );
  const ask = useSingleSubmit(() => asking.mutate(), asking.isPending);
  return (
    <Paper withBorder p="md" data-ask-joining>
      <Stack gap="xs">
        <Group gap="xs" align="end">
          <NativeSelect
            name="area"
            label={t('joining.area')}
            value={area}
            onChange={choose}
            data={[{ value: '', label: '—' }, ...free.map(({ id, name }) => ({ value: id, label: name }))]}
          />
          <TextInput name="remark" flex={1} label={t('remark')} maxLength={2000} value={remark} onChange={setRemark} />
          <Button disabled={!live || !area || asking.isPending} onClick={ask} data-join>
            {t('joining.ask')}
          </Button>
        </Group>
        <Text size="xs" c="dimmed">
          {t('joining.meaning')}
        </Text>
        <Failure error={asking.error} />
      </Stack>
    </Paper>
  );
}
