import { Button, Checkbox, Group, Paper, Stack, Textarea } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCreation } from '../../api/useCreation';
import { api } from '../../api/http';
import { mayCommand } from '../../api/session';
import { Failure } from '../../shell/Failure';
import { useSingleSubmit } from '../../shell/useSingleSubmit';
import { stationName, useAreaId, useWorkplace } from '../../shell/workplace';

export function OrderForm() {
  const { t } = useTranslation('shift');
  const workplace = useWorkplace();
  const { area, session } = workplace;
  const path = { id: useAreaId() };
  const [stations, setStations] = useState<string[]>([]);
  const [text, setText] = useState('');
  const sent = useCreation(
    (id) => api.post('/areas/{id}/orders', { path, body: { id, stations, text } }),
    () => {
      setStations([]);
      setText('');
    },
  );
  const give = useSingleSubmit(() => sent.mutate(), sent.isPending);
  const own = area.stations.filter((id) => mayCommand(session, { id, area: area.id }));
  if (own.length === 0) return null;
  return (
    <Paper withBorder p="md" data-order-form>
      <Stack gap="xs">
        <Checkbox.Group label={t('orders.to')} value={stations} onChange={setStations}>
          <div style={{ columnWidth: '170px', marginTop: 6 }}>
            {own.map((id) => (
              <Checkbox
                key={id}
                value={id}
                label={stationName(workplace, id)}
                pb={6}
                style={{ breakInside: 'avoid' }}
              />
            ))}
          </div>
        </Checkbox.Group>
        <Textarea
          name="text"
          rows={3}
          label={t('orders.text')}
          maxLength={2000}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <Failure error={sent.error} />
        <Group>
          <Button disabled={sent.isPending || stations.length === 0 || !text.trim()} onClick={give} data-give-order>
            {t('orders.give')}
          </Button>
        </Group>
      </Stack>
    </Paper>
  );
}
