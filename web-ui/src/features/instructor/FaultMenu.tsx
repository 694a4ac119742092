import { Menu } from '@mantine/core';
import { IconBolt, IconTool } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useWorkplace } from '../../shell/workplace';
import { showMenu } from '../commands/routePicking';
import { Refusal } from './parts';
import { faultStep, useAction, useFaultKinds, useStatus } from './simulator';

/** The faults that an object on the mimic can have. One that is injected here stays until it is repaired. */
export function FaultMenu({ object }: { object: string }) {
  return useWorkplace().session.instructor && <FaultItems object={object} />;
}

function FaultItems({ object }: { object: string }) {
  const { t } = useTranslation('instructor');
  const kinds = useFaultKinds().data?.filter(({ objects }) => objects.includes(object));
  const { data: status } = useStatus();
  const action = useAction();
  if (!kinds?.length || !status) return null;
  return (
    <>
      <Menu.Divider />
      <Menu.Label>{t('faults.menu')}</Menu.Label>
      {kinds.map(({ fault }) => {
        const active = status.faults.some((each) => each.kind === fault && each.object === object);
        const verb = active ? 'repair' : 'inject';
        const name = t(`fault.${fault}`);
        return (
          <Menu.Item
            key={fault}
            py={4}
            fw={active ? 650 : undefined}
            closeMenuOnClick={false}
            leftSection={active ? <IconTool size={15} /> : <IconBolt size={15} />}
            data-fault={fault}
            data-do={verb}
            onClick={() => action.mutate(faultStep(verb, fault, object), { onSuccess: () => showMenu(undefined) })}
          >
            {active ? `${t('do.repair')}: ${name}` : name}
          </Menu.Item>
        );
      })}
      <Refusal error={action.error} />
    </>
  );
}
