import { Button, Group, Popover, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';

interface Props {
  action: string;
  /** What will happen, as a question. */
  question: string;
  act: () => void;
  disabled?: boolean;
  /** For one that stands among full-sized buttons. */
  size?: 'sm';
}

/** A small button for something that cannot be undone, which asks first. Data attributes go to the button. */
export function ConfirmButton({ action, question, act, ...button }: Props) {
  const { t } = useTranslation();
  const [asking, ask] = useState(false);
  return (
    <Popover opened={asking} onChange={ask} width={280} shadow="md" position="bottom-end" trapFocus returnFocus>
      <Popover.Target>
        <Button size="compact-xs" variant="default" ml="auto" onClick={() => ask(!asking)} {...button}>
          {action}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Text size="sm">{question}</Text>
        <Group justify="end" gap="xs" mt="xs">
          <Button size="xs" variant="default" onClick={() => ask(false)}>
            {t('keep')}
          </Button>
          <Button
            size="xs"
            data-confirmed
            onClick={() => {
              ask(false);
              act();
            }}
          >
            {action}
          </Button>
        </Group>
      </Popover.Dropdown>
    </Popover>
  );
}
