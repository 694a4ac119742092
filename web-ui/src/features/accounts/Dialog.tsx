import { Button, Group, Modal, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Failure } from '../../shell/Failure';

interface Props {
  title: string;
  action: string;
  ready: boolean;
  change: { mutate: () => void; isPending: boolean; error: Error | null };
  close: () => void;
  children: ReactNode;
}

/** A form in a window, with the server's refusal above its buttons. */
export function Dialog({ title, action, ready, change, close, children }: Props) {
  const { t } = useTranslation();
  return (
    <Modal opened onClose={close} centered size={520} title={title} closeButtonProps={{ 'aria-label': t('close') }}>
      <form
        data-account-form
        onSubmit={(event) => {
          event.preventDefault();
          change.mutate();
        }}
      >
        <Stack gap="sm">
          {children}
          <Failure error={change.error} />
          <Group justify="end">
            <Button variant="default" onClick={close}>
              {t('close')}
            </Button>
            <Button type="submit" disabled={!ready} loading={change.isPending}>
              {action}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
