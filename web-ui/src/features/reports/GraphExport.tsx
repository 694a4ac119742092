import { Menu } from '@mantine/core';
import { IconFileTypeCsv, IconFileTypePdf, IconFileTypeSvg, IconFileTypeXls, IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Failure } from '../../shell/Failure';
import { IconButton } from '../../shell/IconButton';
import { useWorkplace } from '../../shell/workplace';
import { MINUTE, type Period } from '../graph/scale/time';
import { useViewing } from '../graph/viewing';
import { periodText } from './cells';
import { useDownload } from './useDownload';

const FORMATS = [
  { format: 'a3', path: '/graph/file', Icon: IconFileTypePdf },
  { format: 'a4', path: '/graph/file', Icon: IconFileTypePdf },
  { format: 'svg', path: '/graph/file', Icon: IconFileTypeSvg },
  { format: 'xlsx', path: '/reports/executed/file', Icon: IconFileTypeXls },
  { format: 'csv', path: '/reports/executed/file', Icon: IconFileTypeCsv },
];

const RULING = 10 * MINUTE;

/** Saves what the graph shows: its stations, and its period out to the next verticals. */
export function GraphExport({ window }: { window: Period }) {
  const { t, i18n } = useTranslation('reports');
  const { line, area } = useWorkplace();
  const { scope, hidden } = useViewing();
  const download = useDownload();
  const [opened, setOpened] = useState(false);
  const from = new Date(Math.floor(window.from / RULING) * RULING).toISOString();
  const to = new Date(Math.ceil(window.to / RULING) * RULING).toISOString();
  const corridor = line.corridors.find(({ id }) => scope === `corridor:${id}`)?.id;
  const query = {
    from,
    to,
    corridor,
    area: scope === 'line' || corridor ? undefined : area.id,
    plan: String(!hidden.includes('plan')),
  };
  return (
    <Menu
      position="bottom-end"
      width={310}
      opened={opened}
      onChange={setOpened}
      onClose={download.reset}
      closeOnItemClick={false}
    >
      <Menu.Target>
        <IconButton label={t('export.graph')} loading={download.isPending} data-graph-export>
          <IconPrinter size={17} />
        </IconButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label className="figures">{periodText({ from, to }, line.timeZone, i18n.language)}</Menu.Label>
        {FORMATS.map(({ format, path, Icon }) => (
          <Menu.Item
            key={format}
            leftSection={<Icon size={17} />}
            data-export={format}
            onClick={() => {
              if (!download.isPending)
                download.mutate({ path, query: { ...query, format } }, { onSuccess: () => setOpened(false) });
            }}
          >
            {t(`export.${format}`)}
          </Menu.Item>
        ))}
        <Failure error={download.error} />
      </Menu.Dropdown>
    </Menu>
  );
}
