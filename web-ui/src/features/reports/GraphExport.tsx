import { Menu, NativeSelect } from '@mantine/core';
import { IconFileTypeCsv, IconFileTypePdf, IconFileTypeSvg, IconFileTypeXls, IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { Failure } from '../../shell/Failure';
import { IconButton } from '../../shell/IconButton';
import { useWorkplace } from '../../shell/workplace';
import { MINUTE, type Period } from '../graph/scale/time';
import { useViewing } from '../graph/viewSettings';
import { periodText } from './cells';
import { useDownload } from './useDownload';

const FORMATS = [
  { format: 'a3', drawn: true, Icon: IconFileTypePdf },
  { format: 'a4', drawn: true, Icon: IconFileTypePdf },
  { format: 'svg', drawn: true, Icon: IconFileTypeSvg },
  { format: 'xlsx', drawn: false, Icon: IconFileTypeXls },
  { format: 'csv', drawn: false, Icon: IconFileTypeCsv },
];

const RULING = 10 * MINUTE;

/** Saves what the graph shows: its stations, and its period out to the next verticals. */
export function GraphExport({ window }: { window: Period }) {
  const { t, i18n } = useTranslation('reports');
  const { line, area, areas } = useWorkplace();
  const { scope, hidden } = useViewing();
  const download = useDownload();
  const [opened, setOpened] = useState(false);
  const from = new Date(Math.floor(window.from / RULING) * RULING).toISOString();
  const to = new Date(Math.ceil(window.to / RULING) * RULING).toISOString();
  const corridor = line.corridors.find(({ id }) => scope === `corridor:${id}`)?.id;
  // Joined areas each keep their own sheet.
  const [chosen, choose] = useState(area.id);
  const sheet = scope === 'line' || corridor ? undefined : (areas.find(({ id }) => id === chosen) ?? area).id;
  const query = { from, to, area: sheet };
  const plan = !hidden.includes('plan');
  const fetchFile = (format: string, drawn: boolean) => (lang: string | undefined) =>
    drawn
      ? api.file('/graph/file', { query: { ...query, corridor, plan, format, lang } })
      : api.file('/reports/{name}/file', { path: { name: 'executed' }, query: { ...query, format, lang } });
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
        {sheet && areas.length > 1 && (
          <NativeSelect
            size="xs"
            m={6}
            aria-label={t('shell:area')}
            value={sheet}
            onChange={(event) => choose(event.target.value)}
            data={areas.map(({ id, name }) => ({ value: id, label: name }))}
          />
        )}
        {FORMATS.map(({ format, drawn, Icon }) => (
          <Menu.Item
            key={format}
            leftSection={<Icon size={17} />}
            data-export={format}
            onClick={() => {
              if (!download.isPending) download.mutate(fetchFile(format, drawn), { onSuccess: () => setOpened(false) });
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
