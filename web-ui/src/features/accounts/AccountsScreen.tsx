import { Button, Group, Switch, Table, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { IconSearch, IconUserPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { Failure } from '../../shell/Failure';
import { useWorkplace } from '../../shell/workplace';
import { type Account, useChange } from './account';
import { AccountForm } from './AccountForm';
import { PasswordReset } from './passwords';
import { Tokens } from './Tokens';

export function AccountsScreen() {
  const { t } = useTranslation('accounts');
  const { line } = useWorkplace();
  const [sought, setSought] = useInputState('');
  const [dialog, open] = useState<ReactNode>();
  const close = () => open(undefined);
  const accounts = useQuery({ queryKey: ['accounts'], queryFn: () => api.get('/accounts') });
  const toggle = useChange(({ login, enabled }: Account) =>
    api.put('/accounts/{login}', { path: { login }, body: { enabled: !enabled } }),
  );
  const names = (ids: string[], among: { id: string; name: string }[]) =>
    ids.map((id) => among.find((each) => each.id === id)?.name ?? id).join(', ') || t('all');
  const actions = (account: Account) => [
    { id: 'edit', label: t('edit'), dialog: <AccountForm account={account} close={close} /> },
    { id: 'password', label: t('password.set'), dialog: <PasswordReset login={account.login} close={close} /> },
    { id: 'tokens', label: t('tokens.title'), dialog: <Tokens login={account.login} close={close} /> },
  ];
  return (
    <div className="pane" style={{ height: '100%' }}>
      <Group className="bar" py="xs">
        <TextInput
          size="xs"
          type="search"
          aria-label={t('shell:login.name')}
          placeholder={t('shell:login.name')}
          leftSection={<IconSearch size={15} />}
          value={sought}
          onChange={setSought}
        />
        <Button
          size="xs"
          leftSection={<IconUserPlus size={15} />}
          data-new-account
          onClick={() => open(<AccountForm close={close} />)}
        >
          {t('create')}
        </Button>
      </Group>
      <Failure error={accounts.error ?? toggle.error} />
      <div className="fill">
        <Table stickyHeader highlightOnHover horizontalSpacing="sm" maw={1300} data-accounts>
          <Table.Thead>
            <Table.Tr>
              {['shell:login.name', 'role', 'areas', 'stations', 'enabled'].map((column) => (
                <Table.Th key={column}>{t(column)}</Table.Th>
              ))}
              <Table.Td bg="var(--mantine-color-body)" />
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {accounts.data
              ?.filter(({ login }) => login.toLowerCase().includes(sought.trim().toLowerCase()))
              .map((account) => (
                <Table.Tr
                  key={account.login}
                  data-account={account.login}
                  data-enabled={account.enabled}
                  c={account.enabled ? undefined : 'dimmed'}
                >
                  <Table.Td fw={620}>{account.login}</Table.Td>
                  <Table.Td>{t(`shell:role.${account.role}`)}</Table.Td>
                  <Table.Td>{names(account.areas, line.areas)}</Table.Td>
                  <Table.Td>{names(account.stations, line.stations)}</Table.Td>
                  <Table.Td>
                    <Switch
                      aria-label={`${t('enabled')}: ${account.login}`}
                      checked={account.enabled}
                      onChange={() => toggle.mutate(account)}
                      wrapperProps={{ 'data-enable': '' }}
                    />
                  </Table.Td>
                  <Table.Td>
                    <Group gap={6} justify="end" wrap="nowrap">
                      {actions(account).map((action) => (
                        <Button
                          key={action.id}
                          size="compact-xs"
                          variant="default"
                          data-action={action.id}
                          onClick={() => open(action.dialog)}
                        >
                          {action.label}
                        </Button>
                      ))}
                    </Group>
                  </Table.Td>
                </Table.Tr>
              ))}
          </Table.Tbody>
        </Table>
      </div>
      {dialog}
    </div>
  );
}
