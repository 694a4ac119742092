import { Button, Checkbox, Group, Paper, Stack, Textarea } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCreation } from '../../api/useCreation';
import { api } from '../../api/http';
import { mayCommand } from '../../api/session';
import { Failure } from '../../shell/Failure';
import { useSingleSubmit } from '../../shell/useSingleSubmit';
import { stationName, useWorkplace } from '../../shell/workplace';

/** The form's id for its order in the line's area of this index. */
function idIn(form: string, index: number): string {
  return form.slice(0, -4) + (parseInt(form.slice(-4), 16) ^ index).toString(16).padStart(4, '0');
}

export function OrderForm() {
  const { t } = useTranslation('shift');
  const workplace = useWorkplace();
  const { areas, session } = workplace;
  const [ticked, setStations] = useState<string[]>([]);
  const stations = ticked.filter((id) => workplace.area.stations.includes(id));
  const [text, setText] = useState('');
  // Each area numbers its own orders, so one text makes an order in each. After a failure only the rest stay ticked.
  const sent = useCreation(
    async (id) => {
      for (const area of areas) {
        const to = stations.filter((station) => area.stations.includes(station));
        if (to.length === 0) continue;
        const body = { id: idIn(id, workplace.line.areas.indexOf(area)), stations: to, text };
        await api.post('/areas/{id}/orders', { path: { id: area.id }, body });
        setStations((all) => all.filter((station) => !to.includes(station)));
      }
    },
    () => setText(''),
  );
  const give = useSingleSubmit(() => sent.mutate(), sent.isPending);
  const own = areas.flatMap((area) => area.stations.filter((id) => mayCommand(session, { id, area: area.id })));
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
