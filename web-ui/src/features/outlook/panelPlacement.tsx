import { Button } from '@mantine/core';
import { IconAlertTriangleFilled } from '@tabler/icons-react';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { create } from 'zustand';
import { WhileLive } from '../../shell/streamLoss';
import { preview, useOutlook, usePreview } from './outlook';
import { OutlookPanel } from './OutlookPanel';

const useAtSide = create(() => false);

export function OutlookAtSide() {
  useEffect(() => {
    useAtSide.setState(true);
    return () => useAtSide.setState(false);
  }, []);
  return <OutlookPanel />;
}

/** A graph without the side panel opens it over itself, by a button or for the result of a drag. */
export function OutlookOverGraph() {
  const { t } = useTranslation('outlook');
  const [wanted, want] = useState(false);
  const answered = usePreview(({ shown, failure }) => Boolean(shown ?? failure));
  const outlook = useOutlook();
  if (useAtSide()) return null;
  const open = wanted || answered;
  const pressing = Boolean(outlook?.proposal ?? outlook?.conflicts.length);
  return (
    <>
      <Button
        size="compact-sm"
        fz="xs"
        variant={open ? 'filled' : 'default'}
        aria-expanded={open}
        leftSection={pressing && <IconAlertTriangleFilled size={12} color={open ? undefined : 'var(--dc-caution)'} />}
        data-open-outlook
        onClick={() => {
          want(!open);
          preview(undefined);
        }}
      >
        {t('title')}
      </Button>
      {open && (
        <section className="outlook-over-graph" aria-label={t('title')}>
          <WhileLive>
            <OutlookPanel />
          </WhileLive>
        </section>
      )}
    </>
  );
}
