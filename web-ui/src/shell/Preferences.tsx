import { ActionIcon, Group, Menu, NativeSelect, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { IconCheck, IconMoon, IconSun } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { LANGUAGES } from '../i18n/resources';
import { chooseLanguage } from '../i18n/start';

/** The theme that is not in use. */
function useOtherTheme() {
  const { t } = useTranslation();
  const { setColorScheme } = useMantineColorScheme();
  const night = useComputedColorScheme() === 'dark';
  return {
    name: t(night ? 'theme.day' : 'theme.night'),
    icon: night ? <IconSun size={16} /> : <IconMoon size={16} />,
    choose: () => setColorScheme(night ? 'light' : 'dark'),
  };
}

/** Language and theme. The browser keeps both. */
export function Preferences() {
  const { t, i18n } = useTranslation();
  const other = useOtherTheme();
  return (
    <Group gap={6} wrap="nowrap">
      <NativeSelect
        size="xs"
        data-language
        aria-label={t('language')}
        value={i18n.language}
        onChange={(event) => chooseLanguage(event.target.value)}
        data={Object.entries(LANGUAGES).map(([value, label]) => ({ value, label }))}
      />
      <ActionIcon
        variant="default"
        size={30}
        data-theme-switch
        aria-label={other.name}
        title={other.name}
        onClick={other.choose}
      >
        {other.icon}
      </ActionIcon>
    </Group>
  );
}

/** The same choices in a menu. */
export function PreferenceItems() {
  const { i18n } = useTranslation();
  const other = useOtherTheme();
  return (
    <>
      <Menu.Divider />
      {Object.entries(LANGUAGES).map(([code, name]) => (
        <Menu.Item
          key={code}
          lang={code}
          aria-current={code === i18n.language}
          leftSection={<IconCheck size={15} opacity={Number(code === i18n.language)} />}
          onClick={() => chooseLanguage(code)}
        >
          {name}
        </Menu.Item>
      ))}
      <Menu.Item leftSection={other.icon} onClick={other.choose} data-theme-switch>
        {other.name}
      </Menu.Item>
      <Menu.Divider />
    </>
  );
}
