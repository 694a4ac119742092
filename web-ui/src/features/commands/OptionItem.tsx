import { Menu, Text } from '@mantine/core';
import { IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { NullsOptional } from '../../api/schema';
import { usePhrase } from '../../i18n/phrase';
import type { Option } from './command';

interface Props {
  option: NullsOptional<Omit<Option, 'wrongTrack'>>;
  choose: () => void;
  children: ReactNode;
}

/** An unavailable command still takes the focus, so that its reason can be read out. */
export function OptionItem({ option, choose, children }: Props) {
  const say = usePhrase();
  const { type, responsible, obstacle } = option;
  return (
    <Menu.Item
      py={4}
      data-command={type}
      aria-disabled={Boolean(obstacle)}
      closeMenuOnClick={!obstacle}
      c={obstacle ? 'dimmed' : undefined}
      fw={obstacle ? undefined : 550}
      style={obstacle ? { cursor: 'not-allowed' } : undefined}
      leftSection={responsible && <IconUsers size={15} color="var(--dc-caution)" />}
      rightSection={
        obstacle && (
          <Text component="span" size="xs" fs="italic" pl="md" maw={280} ta="right" data-obstacle={obstacle.code}>
            {say(obstacle)}
          </Text>
        )
      }
      onClick={obstacle ? undefined : choose}
    >
      {children}
    </Menu.Item>
  );
}
