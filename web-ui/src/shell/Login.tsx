import { Alert, Button, Center, Group, Paper, PasswordInput, Stack, Text, TextInput, Title } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { ApiError, useSessionEnd } from '../api/http';
import { logIn } from '../api/session';
import { phraseText } from '../i18n/phrase';
import { Failure } from './Failure';
import icon from './icon.svg';
import { Preferences } from './Preferences';

export function Login() {
  const { t } = useTranslation();
  const [login, setLogin] = useInputState('');
  const [password, setPassword] = useInputState('');
  const attempt = useMutation({ mutationFn: logIn });
  const ended = useSessionEnd((end) => end.cause);
  const wrong = attempt.error instanceof ApiError && attempt.error.status === 401;
  return (
    <Center component="main" h="100%" bg="var(--dc-canvas)">
      <Paper withBorder p="xl" w={400}>
        <form
          data-login
          onSubmit={(event) => {
            event.preventDefault();
            attempt.mutate({ login: login.trim(), password });
          }}
        >
          <Stack>
            <Group gap="sm" wrap="nowrap">
              <img src={icon} width={44} height={44} alt="" />
              <div>
                <Title order={1} size="h3">
                  DC 1520
                </Title>
                <Text size="sm" c="dimmed">
                  {t('product')}
                </Text>
              </div>
            </Group>
            {ended && (
              <Alert color="yellow" p="xs" data-session-ended={ended.phrase?.code ?? ''}>
                {ended.phrase ? phraseText(t, ended.phrase) : t('login.ended')}
              </Alert>
            )}
            <TextInput
              name="login"
              label={t('login.name')}
              autoComplete="username"
              autoFocus
              value={login}
              onChange={setLogin}
            />
            <PasswordInput
              name="password"
              label={t('login.password')}
              autoComplete="current-password"
              value={password}
              onChange={setPassword}
            />
            {wrong ? (
              <Alert color="red" p="xs">
                {t('login.wrong')}
              </Alert>
            ) : (
              <Failure error={attempt.error} />
            )}
            <Group justify="space-between">
              <Preferences />
              <Button type="submit" loading={attempt.isPending} disabled={!login || !password}>
                {t('login.submit')}
              </Button>
            </Group>
          </Stack>
        </form>
      </Paper>
    </Center>
  );
}
