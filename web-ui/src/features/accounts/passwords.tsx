import { Menu, PasswordInput, Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { IconKey } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { create } from 'zustand';
import { api } from '../../api/http';
import { FormDialog } from '../../shell/FormDialog';
import { SHORTEST_PASSWORD, useChange } from './account';

/** Two fields, and the password once it is long enough and the same in both. */
export function useNewPassword() {
  const { t } = useTranslation('accounts');
  const [first, setFirst] = useInputState('');
  const [second, setSecond] = useInputState('');
  const common = { withAsterisk: true, autoComplete: 'new-password' };
  return {
    password: first.length >= SHORTEST_PASSWORD && first === second ? first : undefined,
    fields: (
      <>
        <PasswordInput
          {...common}
          name="password"
          label={t('password.new')}
          description={t('password.rule', { length: SHORTEST_PASSWORD })}
          value={first}
          onChange={setFirst}
        />
        <PasswordInput
          {...common}
          name="again"
          label={t('password.again')}
          error={!first.startsWith(second) && t('password.differ')}
          value={second}
          onChange={setSecond}
        />
      </>
    ),
  };
}

export function PasswordReset({ login, close }: { login: string; close: () => void }) {
  const { t } = useTranslation('accounts');
  const { password, fields } = useNewPassword();
  const change = useChange(() => api.put('/accounts/{login}/password', { path: { login }, body: { password } }), close);
  return (
    <FormDialog
      data-account-form
      size={520}
      title={login}
      action={t('password.set')}
      ready={password !== undefined}
      submit={change.mutate}
      request={change}
      close={close}
    >
      {fields}
      <Text size="sm">{t('password.ends')}</Text>
    </FormDialog>
  );
}

const useOwn = create(() => ({ open: false }));

export function OwnPasswordItem() {
  const { t } = useTranslation('accounts');
  return (
    <Menu.Item
      leftSection={<IconKey size={15} />}
      closeMenuOnClick
      data-own-password
      onClick={() => useOwn.setState({ open: true })}
    >
      {t('password.change')}
    </Menu.Item>
  );
}

export function OwnPasswordDialog() {
  return useOwn().open && <OwnPassword />;
}

function OwnPassword() {
  const { t } = useTranslation('accounts');
  const [current, setCurrent] = useInputState('');
  const { password, fields } = useNewPassword();
  const change = useMutation({
    mutationFn: () => api.put('/session/password', { body: { current, password } }),
    onSuccess: () => location.reload(),
  });
  return (
    <FormDialog
      data-account-form
      size={520}
      title={t('password.change')}
      action={t('password.set')}
      ready={current !== '' && password !== undefined}
      submit={change.mutate}
      request={change}
      close={() => useOwn.setState({ open: false })}
    >
      <PasswordInput
        name="current"
        data-autofocus
        withAsterisk
        autoComplete="current-password"
        label={t('password.current')}
        value={current}
        onChange={setCurrent}
      />
      {fields}
      <Text size="sm">{t('password.ends')}</Text>
    </FormDialog>
  );
}
