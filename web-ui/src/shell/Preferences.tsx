import { ActionIcon, Group, NativeSelect, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { LANGUAGES } from '../i18n/resources';
import { chooseLanguage } from '../i18n/start';

/** Language and theme. The browser keeps both. */
export function Preferences() {
  const { t, i18n } = useTranslation();
  const { setColorScheme } = useMantineColorScheme();
  const night = useComputedColorScheme() === 'dark';
  const other = t(night ? 'theme.day' : 'theme.night');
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
        aria-label={other}
        title={other}
        onClick={() => setColorScheme(night ? 'light' : 'dark')}
      >
        {night ? <IconSun size={16} /> : <IconMoon size={16} />}
      </ActionIcon>
    </Group>
  );
}
