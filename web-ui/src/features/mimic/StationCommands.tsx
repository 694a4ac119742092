import { Button } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { showMenu } from '../commands/routePicking';

/** Opens the menu that a right-click on the station's name does. */
export function StationCommands({ station }: { station: string }) {
  const { t } = useTranslation('mimic');
  return (
    <Button
      size="xs"
      variant="default"
      onClick={({ currentTarget }) => {
        const { left, bottom } = currentTarget.getBoundingClientRect();
        showMenu({ object: station, x: left, y: bottom });
      }}
    >
      {t('station.commands')}
    </Button>
  );
}
