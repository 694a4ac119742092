import { Table } from '@mantine/core';
import { useTranslation } from 'react-i18next';

/** Headings from the group `column` of a namespace. */
export function TableHead({ texts, columns }: { texts: string; columns: readonly string[] }) {
  const { t } = useTranslation(texts);
  return (
    <Table.Thead>
      <Table.Tr>
        {columns.map((column) => (
          <Table.Th key={column}>{t(`column.${column}`)}</Table.Th>
        ))}
      </Table.Tr>
    </Table.Thead>
  );
}
