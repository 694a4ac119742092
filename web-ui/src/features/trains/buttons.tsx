import { Button, Menu } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { stationOf } from '../../api/line';
import { IconButton } from '../../shell/IconButton';
import { useShortcut } from '../../shell/shortcut';
import { useView } from '../../stream/live';
import { useMayEdit } from '../graph/dialogs/openDialog';
import type { Thread } from '../graph/model/threads';
import { useMayDispatch } from '../shift/shift';
import { open } from './opened';

const find = () => open({ type: 'finder' });

export function FinderButton() {
  const { t } = useTranslation('trains');
  useShortcut('F', find);
  return (
    <IconButton label={`${t('finder.title')} (F)`} flex="none" data-find-train onClick={find}>
      <IconSearch size={18} />
    </IconButton>
  );
}

export function AnnounceButtons() {
  const { t } = useTranslation('trains');
  return (
    useMayDispatch() && (
      <>
        <Button size="compact-xs" variant="default" data-announce onClick={() => open({ type: 'announce' })}>
          {t('announce.action')}…
        </Button>
        <TableButton />
      </>
    )
  );
}

export function TableButton() {
  const { t } = useTranslation('trains');
  return (
    <Button size="compact-xs" variant="default" flex="none" data-train-table onClick={() => open({ type: 'table' })}>
      {t('table.button')}…
    </Button>
  );
}

/** A train that is out has the same in its menu, so the button takes no room there until it has details. */
export function DetailsButton({ run, thread }: { run: string; thread?: Thread }) {
  const { t } = useTranslation('trains');
  const train = useView('train', run);
  const described = Boolean(useView('train-details', run)?.entries.length);
  const mayEdit = useMayEdit();
  const dispatches = useMayDispatch();
  const coming = thread?.actual.length === 0 && !thread.revised?.cancelled;
  const number = train?.number ?? thread?.number ?? '';
  return (
    (train ? described && mayEdit(stationOf(train.sections[0] ?? '')) : coming && dispatches) && (
      <Button
        size="compact-xs"
        variant="default"
        data-edit-details
        onClick={() => open({ type: 'details', run, number })}
      >
        {t('details.button')}…
      </Button>
    )
  );
}

export function DetailsItem({ run, number }: { run: string; number: string }) {
  const { t } = useTranslation('trains');
  return (
    <Menu.Item py={4} data-train-action="describe" onClick={() => open({ type: 'details', run, number })}>
      {t('details.title')}…
    </Menu.Item>
  );
}
