import { Button, Group, Paper, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { mayCommand, type Session } from '../../api/session';
import { wallClock } from '../../i18n/time';
import { Failure } from '../../shell/Failure';
import { useAreaPath, useWorkplace } from '../../shell/workplace';
import { useLive } from '../../stream/live';
import { offeredTo, type Shift, useShift } from './shift';

/** SEIZE is a senior's TAKE of a shift that is not on offer. */
type Step = 'TAKE' | 'SEIZE' | 'OFFER' | 'KEEP' | 'LEAVE';

function stepsFor({ login, role }: Session, shift?: Shift): Step[] {
  if (!shift || offeredTo(shift, login)) return ['TAKE'];
  if (shift.holder === login) return [shift.offer ? 'KEEP' : 'OFFER', 'LEAVE'];
  return role === 'SENIOR' ? ['SEIZE'] : [];
}

export function HandOver() {
  const { t } = useTranslation('shift');
  const { session, area, line } = useWorkplace();
  const shift = useShift();
  const live = useLive();
  const dispatcher = session.role !== 'DUTY' && area.stations.every((id) => mayCommand(session, { id, area: area.id }));
  const steps = dispatcher ? stepsFor(session, shift) : [];
  if (!live) return null;
  return (
    <Paper withBorder p="md" data-hand-over>
      <Stack gap="xs">
        <Text fw={600}>
          {shift
            ? t('held', {
                holder: shift.holder,
                since: wallClock(shift.since, line.timeZone).slice(0, 16).replace('T', ' '),
              })
            : t('vacant')}
        </Text>
        {shift?.offer && (
          <Text size="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }} data-offer>
            <b>{shift.offer.to ? t('offeredTo', { to: shift.offer.to }) : t('offered')}</b> {shift.offer.remark}
          </Text>
        )}
        {steps.length > 0 && <Steps key={steps.join()} steps={steps} />}
      </Stack>
    </Paper>
  );
}

function Steps({ steps }: { steps: Step[] }) {
  const { t } = useTranslation('shift');
  const path = `${useAreaPath()}/shift`;
  const [to, setTo] = useState('');
  const [remark, setRemark] = useState('');
  const stepping = useMutation({
    mutationFn: (step: Step) =>
      api.post(path, { step: step === 'SEIZE' ? 'TAKE' : step, to: step === 'OFFER' ? to : undefined, remark }),
  });
  return (
    <>
      {steps.includes('OFFER') && (
        <TextInput
          name="to"
          label={t('relief')}
          placeholder={t('anyRelief')}
          maxLength={64}
          value={to}
          onChange={(event) => setTo(event.target.value)}
        />
      )}
      <Textarea
        name="remark"
        rows={2}
        label={t(steps.includes('SEIZE') ? 'reason' : 'remark')}
        maxLength={2000}
        value={remark}
        onChange={(event) => setRemark(event.target.value)}
      />
      <Failure error={stepping.error} />
      <Group gap="xs">
        {steps.map((step) => (
          <Button
            key={step}
            variant={step === 'TAKE' || step === 'OFFER' ? 'filled' : 'default'}
            disabled={stepping.isPending || (step === 'SEIZE' && !remark.trim())}
            onClick={() => stepping.mutate(step)}
            data-step={step}
          >
            {t(`step.${step}`)}
          </Button>
        ))}
      </Group>
    </>
  );
}
