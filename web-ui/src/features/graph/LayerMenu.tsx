import { Button, Menu } from '@mantine/core';
import { IconCheck, IconStack2 } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useLayers } from './layer';
import { toggle, useViewing } from './viewSettings';

/** Switches the layers that have a title, and the tracks of all the stations at once. It counts what is switched off. */
export function LayerMenu({ stations }: { stations: readonly string[] }) {
  const { t } = useTranslation('graph');
  const hidden = useViewing((viewing) => viewing.hidden);
  const tracks = useViewing(({ opened }) => stations.every((id) => opened.includes(id)));
  const layers = useLayers().flatMap(({ id, title }) =>
    title ? { id, title, on: !hidden.includes(id), flip: () => toggle('hidden', id) } : [],
  );
  const shown = layers.filter(({ on }) => on).length;
  const flipTracks = () => useViewing.setState({ opened: tracks ? [] : stations });
  return (
    <Menu position="bottom-end" shadow="md" closeOnItemClick={false}>
      <Menu.Target>
        <Button size="compact-sm" fz="xs" variant="default" leftSection={<IconStack2 size={15} />} data-layers>
          {t('layer.title')}
          {shown < layers.length && ` ${shown}/${layers.length}`}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {[...layers, { id: 'tracks', title: 'layer.tracks', on: tracks, flip: flipTracks }].map(
          ({ id, title, on, flip }) => (
            <Menu.Item
              key={id}
              aria-current={on}
              leftSection={<IconCheck size={15} opacity={Number(on)} />}
              data-layer-switch={id}
              onClick={flip}
            >
              {t(title)}
            </Menu.Item>
          ),
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
