import { Select } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Scene } from './geometry/scene';
import { highlight } from './highlighting';

/** Among fewer stations than this, the eye is quicker. */
const MANY = 13;

/** Riga finds Rīga. */
function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Brings a station, post or halt of a large diagram into view by its name. */
export function PlaceFinder({ scene: { stations, halts } }: { scene: Scene }) {
  const { t, i18n } = useTranslation('mimic');
  const [typed, setTyped] = useState('');
  const places = useMemo(
    () =>
      [...new Set([...stations.map(({ station }) => station), ...halts.map(({ halt }) => halt)])]
        .map(({ id, name }) => ({ value: id, label: name }))
        .sort((one, other) => one.label.localeCompare(other.label, i18n.language)),
    [stations, halts, i18n.language],
  );
  if (stations.length < MANY) return null;
  const position = (label: string) => plain(label).indexOf(plain(typed.trim()));
  return (
    <Select
      size="xs"
      w={160}
      data-find-place
      searchable
      selectFirstOptionOnChange
      leftSection={<IconSearch size={14} />}
      aria-label={t('find.title')}
      placeholder={t('find.title')}
      nothingFoundMessage={t('find.none')}
      comboboxProps={{ width: 240, position: 'top-end' }}
      data={places}
      filter={() =>
        places
          .filter(({ label }) => position(label) >= 0)
          .sort((one, other) => position(one.label) - position(other.label))
      }
      value={null}
      searchValue={typed}
      onSearchChange={setTyped}
      onChange={(id) => id !== null && highlight(id)}
    />
  );
}
