import { SegmentedControl } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Card, Quiet, Refusal } from './parts';
import { type Status, useAction } from './simulator';

const TYPISTS = ['OFFICERS', 'PEOPLE'] as const;

/** Lets a person type the times of unequipped stations in place of the simulated duty officers. */
export function Typing({ typist }: { typist: NonNullable<Status['typist']> }) {
  const { t } = useTranslation('instructor');
  const action = useAction();
  return (
    <Card id="typing">
      <SegmentedControl
        size="xs"
        aria-label={t('do.type-times')}
        value={typist}
        data={TYPISTS.map((by) => ({ value: by, label: <span data-typist={by}>{t(`typing.${by}`)}</span> }))}
        onChange={(by) => action.mutate({ do: 'type-times', by })}
      />
      <Quiet>{t('typing.hint')}</Quiet>
      <Refusal error={action.error} />
    </Card>
  );
}
