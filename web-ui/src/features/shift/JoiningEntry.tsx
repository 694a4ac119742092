import { Button, Group, NativeSelect, Paper, Stack, Text, Textarea } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import type { Area } from '../../api/line';
import { useCreation } from '../../api/useCreation';
import type { Joining } from '../../api/views';
import { usePhrase } from '../../i18n/phrase';
import { ConfirmButton } from '../../shell/ConfirmButton';
import { Failure } from '../../shell/Failure';
import { InArea } from '../../shell/otherAreas';
import { useMomentText } from '../../shell/useMomentText';
import { useSingleSubmit } from '../../shell/useSingleSubmit';
import { useWorkplace } from '../../shell/workplace';
import { useLive, useView } from '../../stream/live';
import { useLastKnown } from '../../stream/useLastKnown';
import { AS_TYPED, Previous } from './HandOver';
import { isOpen, JOINING_STEPS, type JoiningStep, joiningSteps } from './joining';
import { mayHold, useReliefs, useRemarks, useShift } from './shift';

/** How one joining stands, and what this person can do about it. `lead` is given if the window shows that area too. */
export function JoiningEntry({ joining, lead }: { joining: Joining; lead?: Area }) {
  const { t } = useTranslation('shift');
  const say = usePhrase();
  const moment = useMomentText();
  const { line, area: here, session } = useWorkplace();
  const live = useLive();
  const present = useView('shift', joining.area);
  const known = useLastKnown(live ? { shift: present } : undefined);
  const shift = known?.shift;
  const area = line.areas.find(({ id }) => id === joining.area);
  const steps =
    area && known && mayHold(session, area)
      ? joiningSteps(joining, here.id === area.id ? shift : 'unseen', session)
      : [];
  const { stage, offer, remark, asker } = joining;
  const joined = stage === 'JOINED';
  const waiting = stage === 'SENT' || stage === 'ASKED';
  return (
    <Paper withBorder px="md" py={isOpen(joining) ? 'md' : 'xs'} data-joining={joining.area} data-stage={stage}>
      <Stack gap="xs">
        <Text size={isOpen(joining) ? 'md' : 'sm'} fw={isOpen(joining) ? 600 : undefined} style={AS_TYPED}>
          {say(joining.text)}{' '}
          <Text span size="xs" c="dimmed" className="figures" style={{ whiteSpace: 'nowrap' }}>
            {moment(joining.since, 'minute')}
          </Text>
        </Text>
        {isOpen(joining) && remark && (
          <Text size="sm" style={AS_TYPED}>
            <b>{asker}:</b> {remark}
          </Text>
        )}
        {waiting && (
          <Caution>
            {t(shift?.holder === session.login && stage === 'ASKED' ? 'joining.yourConsent' : `joining.stage.${stage}`)}
          </Caution>
        )}
        {joined && !live && <Caution>{t('holderUnknown')}</Caution>}
        {joined && lead && <Previous vacant={false} />}
        {joined && live && lead && (
          <InArea area={lead}>
            <UnpassedShift holder={shift?.holder} />
          </InArea>
        )}
        {offer && (
          <Text size="sm" style={AS_TYPED} data-split-offer>
            <b>{offer.to ? t('joining.offeredTo', { to: offer.to }) : t('joining.offered')}</b> {offer.remark}
          </Text>
        )}
        {area && steps.length > 0 && <Steps key={steps.join()} joining={joining} area={area} steps={steps} />}
      </Stack>
    </Paper>
  );
}

function Caution({ children }: { children: string }) {
  return (
    <Text size="sm" c="var(--dc-caution)" data-caution>
      {children}
    </Text>
  );
}

/** Says so while a change of the lead's shift has not reached the joined area, whose holder is given. */
function UnpassedShift({ holder }: { holder?: string }) {
  const { t } = useTranslation('shift');
  const live = useLive();
  const atLead = useShift()?.holder;
  if (!live || atLead === holder) return null;
  return <Caution>{holder ? t('joining.unpassed', { holder }) : t('joining.unpassedVacant')}</Caution>;
}

function Steps({ joining, area, steps }: { joining: Joining; area: Area; steps: JoiningStep[] }) {
  const { t } = useTranslation('shift');
  const { login } = useWorkplace().session;
  const live = useLive();
  const reliefs = useReliefs([area]);
  const [to, setTo] = useInputState('');
  // Whoever gives an area up starts from the remarks that they have gathered for its relief.
  const [gathered] = useRemarks(area.id, useView('shift', area.id));
  const [remark, setRemark] = useInputState(steps.includes('AGREE') ? gathered : '');
  const stepping = useCreation((id, step: JoiningStep) =>
    api.post('/areas/{id}/joinings/{lead}', {
      path: { id: joining.area, lead: joining.lead },
      body: { id, step: JOINING_STEPS[step], to: step === 'OFFER' ? to : undefined, remark },
    }),
  );
  const take = useSingleSubmit((step: JoiningStep) => stepping.mutate(step), stepping.isPending);
  const overrules = (step: JoiningStep) => step === 'IMPOSE' || step === 'SEIZE';
  const busy = !live || stepping.isPending;
  return (
    <>
      <Group gap="xs" align="start">
        {steps.includes('OFFER') && (
          <NativeSelect
            name="to"
            label={t('joining.relief')}
            value={to}
            onChange={setTo}
            data={[
              { value: '', label: t('anyRelief') },
              ...(reliefs.data ?? [])
                .filter((relief) => relief.login !== login)
                .map(({ login, role }) => ({ value: login, label: `${login} · ${t(`shell:role.${role}`)}` })),
            ]}
          />
        )}
        {steps.some((step) => step !== 'WITHDRAW') && (
          <Textarea
            name="remark"
            flex={1}
            rows={1}
            autosize
            label={t(steps.some(overrules) ? 'joining.reason' : 'remark')}
            maxLength={2000}
            value={remark}
            onChange={setRemark}
          />
        )}
      </Group>
      <Failure error={stepping.error} />
      <Group gap="xs">
        {steps.map((step) =>
          step === 'LEAVE' ? (
            <ConfirmButton
              key={step}
              action={t('joining.step.LEAVE')}
              question={t('joining.askLeave', { area: area.name })}
              size="sm"
              act={() => take(step)}
              disabled={busy}
              data-joining-step={step}
            />
          ) : (
            <Button
              key={step}
              variant={step === 'AGREE' || step === 'TAKE' ? 'filled' : 'default'}
              disabled={busy || (overrules(step) && !remark.trim())}
              // The second half of a double click would land on the step that undoes the first.
              onClick={({ detail }) => detail < 2 && take(step)}
              data-joining-step={step}
            >
              {t(`joining.step.${step}`)}
            </Button>
          ),
        )}
      </Group>
    </>
  );
}
