import { MultiSelect, NativeSelect, TextInput } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { everyValueOf } from '../../api/schema';
import type { Role } from '../../api/session';
import { FormDialog } from '../../shell/FormDialog';
import { useWorkplace } from '../../shell/workplace';
import { type Account, useChange } from './account';
import { useNewPassword } from './passwords';

const ROLES = everyValueOf<Role>()(['VIEWER', 'DUTY', 'DISPATCHER', 'SENIOR', 'ADMIN', 'INTEGRATION']);
const BLANK: Account = { login: '', role: 'DISPATCHER', areas: [], stations: [], enabled: true };

/** Creates an account, or changes the role and limits of the given one. */
export function AccountForm({ account, close }: { account?: Account; close: () => void }) {
  const { t } = useTranslation('accounts');
  const { line } = useWorkplace();
  const [{ login, role, areas, stations }, set] = useSetState(account ?? BLANK);
  const { password: typed, fields } = useNewPassword();
  const tokensOnly = role === 'INTEGRATION';
  const password = tokensOnly ? undefined : typed;
  const change = useChange(
    (_, id) =>
      account
        ? api.put('/accounts/{login}', { path: { login }, body: { role, areas, stations } })
        : api.post('/accounts', { body: { id, login: login.trim(), password, role, areas, stations } }),
    close,
  );
  const options = (all: { id: string; name: string }[]) => all.map(({ id, name }) => ({ value: id, label: name }));
  const needsStation = role === 'DUTY' && stations.length === 0;
  const ready =
    !needsStation && (account !== undefined || (login.trim() !== '' && (tokensOnly || password !== undefined)));
  return (
    <FormDialog
      data-account-form
      size={520}
      title={account?.login ?? t('create')}
      action={t('save')}
      ready={ready}
      submit={change.mutate}
      request={change}
      close={close}
    >
      {!account && (
        <TextInput
          name="login"
          data-autofocus
          withAsterisk
          maxLength={64}
          autoComplete="off"
          label={t('shell:login.name')}
          value={login}
          onChange={({ target }) => set({ login: target.value })}
        />
      )}
      {!account && !tokensOnly && fields}
      <NativeSelect
        name="role"
        label={t('role')}
        description={tokensOnly && t('tokensOnly')}
        inputWrapperOrder={['label', 'input', 'description']}
        value={role}
        onChange={({ target }) => set({ role: ROLES.find((each) => each === target.value) ?? role })}
        data={ROLES.map((value) => ({ value, label: t(`shell:role.${value}`) }))}
      />
      <MultiSelect
        data-areas
        label={t('areas')}
        placeholder={areas.length === 0 ? t('all') : undefined}
        value={areas}
        onChange={(chosen) => set({ areas: chosen })}
        data={options(line.areas)}
      />
      <MultiSelect
        data-stations
        searchable
        label={t('stations')}
        placeholder={stations.length === 0 && !needsStation ? t('all') : undefined}
        error={needsStation && t('needsStation')}
        value={stations}
        onChange={(chosen) => set({ stations: chosen })}
        data={options(
          line.stations.filter(({ id, area }) => areas.length === 0 || areas.includes(area) || stations.includes(id)),
        )}
      />
    </FormDialog>
  );
}
