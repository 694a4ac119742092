import { Alert, Code, Group, NumberInput, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { ConfirmButton } from '../../shell/ConfirmButton';
import { Failure } from '../../shell/Failure';
import { FormDialog } from '../../shell/FormDialog';
import { useMomentText } from '../../shell/useMomentText';
import { useChange } from './account';

/** An account's browser sessions and script tokens. A session is named after the address that it was opened from. */
export function Tokens({ login, close }: { login: string; close: () => void }) {
  const { t } = useTranslation('accounts');
  const moment = useMomentText();
  const [name, setName] = useInputState('');
  const [days, setDays] = useInputState<string | number>(90);
  const tokens = useQuery({
    queryKey: ['accounts', login],
    queryFn: () => api.get('/accounts/{login}/tokens', { path: { login } }),
  });
  const issue = useChange(
    (_, id) => api.post('/accounts/{login}/tokens', { path: { login }, body: { id, name, days: Number(days) } }),
    () => setName(''),
  );
  const revoke = useChange((id: string) => api.delete('/accounts/{login}/tokens/{id}', { path: { login, id } }));
  return (
    <FormDialog
      data-account-form
      size={520}
      title={`${login} · ${t('tokens.title')}`}
      action={t('tokens.issue')}
      ready={name.trim() !== '' && days !== ''}
      submit={issue.mutate}
      request={issue}
      close={close}
    >
      {tokens.data?.length === 0 && (
        <Text size="sm" c="dimmed">
          {t('tokens.none')}
        </Text>
      )}
      {tokens.data?.map((token) => (
        <Group key={token.id} wrap="nowrap" data-token={token.name}>
          <Text size="sm" flex={1} style={{ overflowWrap: 'anywhere' }}>
            <b>{t(`tokens.${token.kind}`)}</b> · {token.name}
          </Text>
          <Text size="xs" c="dimmed" className="figures">
            {t('tokens.until', { time: moment(token.expires, 'minute') })}
          </Text>
          <ConfirmButton
            action={t('tokens.revoke')}
            question={t('tokens.askRevoke')}
            act={() => revoke.mutate(token.id)}
            data-revoke
          />
        </Group>
      ))}
      <Failure error={tokens.error ?? revoke.error} />
      {issue.data && (
        <Alert title={t('tokens.once')}>
          <Code data-secret style={{ userSelect: 'all', overflowWrap: 'anywhere' }}>
            {issue.data.secret}
          </Code>
        </Alert>
      )}
      <Group wrap="nowrap" align="start">
        <TextInput
          name="name"
          flex={1}
          maxLength={100}
          autoComplete="off"
          label={t('tokens.name')}
          value={name}
          onChange={setName}
        />
        <NumberInput
          name="days"
          w={110}
          min={1}
          max={3660}
          allowDecimal={false}
          label={t('tokens.days')}
          value={days}
          onChange={setDays}
        />
      </Group>
    </FormDialog>
  );
}
