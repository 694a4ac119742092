import { Button, Group, NativeSelect, Paper, Stack, Text, Textarea } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCreation } from '../../api/useCreation';
import { api } from '../../api/http';
import type { Area } from '../../api/line';
import type { Session } from '../../api/session';
import { usePhrase } from '../../i18n/phrase';
import { Failure } from '../../shell/Failure';
import { useSingleSubmit } from '../../shell/useSingleSubmit';
import { useMomentText } from '../../shell/useMomentText';
import { useAreaId, useWorkplace } from '../../shell/workplace';
import { useLastKnown } from '../../stream/useLastKnown';
import { useLive, useView } from '../../stream/live';
import { mayHold, offeredTo, type Shift, useReliefs, useRemarks, useShift } from './shift';

/** SEIZE is a senior's TAKE of a shift that is not on offer. */
type Step = 'TAKE' | 'SEIZE' | 'OFFER' | 'KEEP' | 'LEAVE';

export const AS_TYPED = { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' } as const;

function stepsFor({ login, role }: Session, shift?: Shift): Step[] {
  if (!shift || offeredTo(shift, login)) return ['TAKE'];
  if (shift.holder === login) return [shift.offer ? 'KEEP' : 'OFFER', 'LEAVE'];
  return role === 'SENIOR' ? ['SEIZE'] : [];
}

/** The shift of a lead area. It covers the given areas. */
export function HandOver({ areas }: { areas: readonly Area[] }) {
  const { t } = useTranslation('shift');
  const { session } = useWorkplace();
  const moment = useMomentText();
  const shift = useShift();
  const live = useLive();
  const known = useLastKnown(live ? { shift } : undefined);
  const dispatcher = areas.every((area) => mayHold(session, area));
  const steps = dispatcher && known ? stepsFor(session, known.shift) : [];
  const standing = shift ? t('held', { holder: shift.holder, since: moment(shift.since, 'minute') }) : t('vacant');
  return (
    <Paper withBorder p="md" data-hand-over>
      <Stack gap="xs">
        <Text fw={600}>{live ? standing : t('holderUnknown')}</Text>
        {areas.length > 1 && (
          <Text size="sm">{t('joining.covers', { names: areas.map(({ name }) => name).join(', ') })}</Text>
        )}
        <Previous vacant={!shift} />
        {shift?.offer && (
          <Text size="sm" style={AS_TYPED} data-offer>
            <b>{shift.offer.to ? t('offeredTo', { to: shift.offer.to }) : t('offered')}</b> {shift.offer.remark}
          </Text>
        )}
        {steps.length > 0 && (
          <Steps key={[...steps, known?.shift?.since].join()} steps={steps} shift={known?.shift} areas={areas} />
        )}
      </Stack>
    </Paper>
  );
}

/** The last holder's remarks, and why the shift is vacant if nobody left it. */
export function Previous({ vacant }: { vacant: boolean }) {
  const { t } = useTranslation('shift');
  const say = usePhrase();
  const moment = useMomentText();
  const previous = useView('previous-shift', useWorkplace().area.id);
  if (!previous) return null;
  const blanks = { holder: previous.holder, ended: moment(previous.ended, 'minute') };
  return (
    <>
      {vacant && previous.cause && (
        <Text size="sm" c="var(--dc-caution)" data-shift-ended={previous.cause.code}>
          {t('ended', blanks)} {say(previous.cause)}.
        </Text>
      )}
      {previous.remark && (
        <Text size="sm" style={AS_TYPED} data-previous-remarks>
          <b>{t('previousRemarks', blanks)}</b> {previous.remark}
        </Text>
      )}
    </>
  );
}

function Steps({ steps, shift, areas }: { steps: Step[]; shift?: Shift; areas: readonly Area[] }) {
  const { t } = useTranslation('shift');
  const area = useAreaId();
  const { login } = useWorkplace().session;
  const live = useLive();
  const reliefs = useReliefs(areas);
  const [to, setTo] = useState('');
  const [remark, setRemark, dropRemark] = useRemarks(area, shift);
  const stepping = useCreation(async (id, step: Step) => {
    await api.post('/areas/{id}/shift', {
      path: { id: area },
      body: {
        id,
        step: step === 'SEIZE' ? 'TAKE' : step,
        to: step === 'OFFER' ? to : undefined,
        remark: step === 'KEEP' ? undefined : remark,
      },
    });
    if (step !== 'OFFER' && step !== 'KEEP') dropRemark();
  });
  const take = useSingleSubmit((step: Step) => stepping.mutate(step), stepping.isPending);
  const others = reliefs.data?.filter((relief) => relief.login !== login);
  const chosen = steps.includes('KEEP') ? shift?.offer?.to : to;
  const unfit = chosen && others?.every((relief) => relief.login !== chosen) ? chosen : undefined;
  return (
    <>
      {steps.includes('OFFER') && (
        <NativeSelect
          name="to"
          label={t('relief')}
          value={to}
          onChange={(event) => setTo(event.target.value)}
          data={[
            { value: '', label: t('anyRelief') },
            ...(others ?? []).map(({ login, role }) => ({
              value: login,
              label: `${login} · ${t(`shell:role.${role}`)}`,
            })),
            ...(unfit ? [{ value: unfit, label: unfit, disabled: true }] : []),
          ]}
        />
      )}
      {unfit && (
        <Text size="sm" c="var(--dc-caution)" data-relief-unfit>
          {t('reliefUnfit', { login: unfit })}
        </Text>
      )}
      <Textarea
        name="remark"
        rows={2}
        label={t(steps.includes('SEIZE') ? 'reason' : 'remark')}
        maxLength={2000}
        value={remark}
        onChange={(event) => setRemark(event.target.value)}
      />
      <Failure error={stepping.error ?? (live ? reliefs.error : null)} />
      <Group gap="xs">
        {steps.map((step) => (
          <Button
            key={step}
            variant={step === 'TAKE' || step === 'OFFER' ? 'filled' : 'default'}
            disabled={!live || stepping.isPending || (step === 'SEIZE' && !remark.trim())}
            // The second half of a double click would land on the step that undoes the first.
            onClick={({ detail }) => detail < 2 && take(step)}
            data-step={step}
          >
            {t(`step.${step}`)}
          </Button>
        ))}
      </Group>
    </>
  );
}
