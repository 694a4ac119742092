import { Badge, Button, Group, Menu, NativeSelect, Text } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { IconLogout, IconUser } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { logOut } from '../api/session';
import { timeOfDay } from '../i18n/time';
import { useLive, useNow, useStream } from '../stream/live';
import { href, useAddress } from './address';
import { Failure } from './Failure';
import type { Screen } from './feature';
import icon from './icon.svg';
import { PreferenceItems, Preferences } from './Preferences';
import { Tabs } from './Tabs';
import { useWorkplace } from './workplace';

/** In a narrower window the language and the theme go into the user's menu. `theme.css` has the same width. */
const ROOMY = '(width >= 1700px)';

export function Header({ tabs, current }: { tabs: Screen[]; current: Screen }) {
  const { t } = useTranslation();
  const { line, area, areas, features } = useWorkplace();
  const { alone, argument } = useAddress();
  const roomy = useMediaQuery(ROOMY, undefined, { getInitialValueInEffect: false });
  const own = areas.find(({ id }) => id === area.id) ?? area;
  const name = current.oneArea ? own.name : area.name;
  const choices = line.areas.filter((each) => current.oneArea || each === own || !areas.includes(each));
  return (
    <header className="bar heading" data-alone={alone || undefined}>
      <img className="roomy" src={icon} width={26} height={26} alt="" title={line.name} />
      {alone || line.areas.length === 1 ? (
        <Text className="area" fw={600} truncate title={name}>
          {name}
        </Text>
      ) : (
        <NativeSelect
          size="xs"
          className="area"
          data-area
          title={name}
          aria-label={t('area')}
          styles={{ input: { fontWeight: 600, fontSize: 14, textOverflow: 'ellipsis' } }}
          value={area.id}
          onChange={(event) => (location.hash = href({ area: event.target.value, screen: current.id }))}
          data={choices.map((each) => ({ value: each.id, label: each === own ? name : each.name }))}
        />
      )}
      {alone ? (
        <Text flex={1} fw={500}>
          {t(current.title)}
        </Text>
      ) : (
        <Tabs tabs={tabs} current={current} argument={argument} />
      )}
      {features
        .flatMap((feature) => feature.headerItems ?? [])
        .map((Item, index) => (
          <Item key={index} />
        ))}
      <SimulatorBadge />
      <Clock />
      {!alone && roomy && <Preferences />}
      {!alone && <User preferences={!roomy} />}
    </header>
  );
}

function SimulatorBadge() {
  const { t } = useTranslation();
  const speed = useStream((stream) => stream.speed);
  const live = useLive();
  const pace = speed === 0 ? ` · ${t('paused')}` : ` ×${speed}`;
  return (
    useWorkplace().session.simulator && (
      <Badge variant="outline" radius="sm" flex="none" color="var(--dc-caution)" data-simulator>
        {t('simulator')}
        {live && speed !== 1 && pace}
      </Badge>
    )
  );
}

function Clock() {
  const { i18n } = useTranslation();
  const { timeZone } = useWorkplace().line;
  const lastKnown = useNow(250);
  const now = useLive() ? lastKnown : undefined;
  const day = now && new Date(now).toLocaleDateString(i18n.language, { timeZone, day: 'numeric', month: 'short' });
  return (
    <Group gap={8} align="baseline" wrap="nowrap" title={timeZone}>
      <Text className="roomy" size="sm" c="dimmed">
        {day}
      </Text>
      <Text fz={22} fw={600} className="figures" role="timer" data-clock>
        {now ? timeOfDay(now, timeZone) : '––:––:––'}
      </Text>
    </Group>
  );
}

function User({ preferences }: { preferences: boolean }) {
  const { t } = useTranslation();
  const { session, features } = useWorkplace();
  const leaving = useMutation({ mutationFn: logOut });
  return (
    <Menu position="bottom-end" shadow="md" closeOnItemClick={false}>
      <Menu.Target>
        <Button variant="default" size="xs" flex="none" leftSection={<IconUser size={15} />} data-user>
          {session.login}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{t(`role.${session.role}`)}</Menu.Label>
        {features
          .flatMap((feature) => feature.userItems ?? [])
          .map((Item, index) => (
            <Item key={index} />
          ))}
        {preferences && <PreferenceItems />}
        <Menu.Item leftSection={<IconLogout size={15} />} onClick={() => leaving.mutate()} data-logout>
          {t('logout')}
        </Menu.Item>
        <Failure error={leaving.error} />
      </Menu.Dropdown>
    </Menu>
  );
}
