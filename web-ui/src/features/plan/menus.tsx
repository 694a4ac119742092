import { Loader, Menu, Text } from '@mantine/core';
import { IconChevronDown, IconChevronRight, IconFlag } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { stationOf } from '../../api/line';
import { grouped } from '../../api/lists';
import { networkOf } from '../../api/network';
import { usePhrase } from '../../i18n/phrase';
import { Failure } from '../../shell/Failure';
import { MenuAt } from '../../shell/MenuAt';
import { useFocusReturn } from '../../shell/useFocusReturn';
import { useWorkplace } from '../../shell/workplace';
import { useTopic, useView } from '../../stream/live';
import { usePicking } from '../commands/routePicking';
import { useMayEdit } from '../graph/dialogs/openDialog';
import { useMayDispatch } from '../shift/shift';
import { openDraft, type TrainMenu, useOpened } from './opened';
import { sorted, useOptions, type WhichTrain } from './options';
import { usePlaceName } from './usePlaceName';

type Props = Pick<TrainMenu, 'run' | 'number' | 'near'>;

/** The changes that a train's plan allows. The others are folded away below them, with their reasons. */
function ChangeItems({ run, number, near }: Props) {
  const { t } = useTranslation('plan');
  const say = usePhrase();
  const { data, error } = useOptions({ run });
  const [unfolded, unfold] = useState(false);
  const { possible, refused } = sorted(data ?? { options: [] });
  const Chevron = unfolded ? IconChevronDown : IconChevronRight;
  return (
    <>
      {/* The focus starts here, so that a repeated Enter chooses nothing. */}
      <Menu.Label
        className="plan-menu-title"
        role="menuitem"
        aria-disabled
        tabIndex={-1}
        data-autofocus
        data-plan-menu={number}
      >
        {t('graph:card.title', { number })}
      </Menu.Label>
      {!data && !error && <Loader size="xs" m="xs" aria-label={t('shell:loading')} />}
      <Failure error={error} />
      {possible.map(({ action }) => (
        <Menu.Item
          key={action}
          py={3}
          fw={550}
          data-plan-action={action}
          onClick={() => openDraft({ action, train: { run }, near })}
        >
          {t(`action.${action}`)}…
        </Menu.Item>
      ))}
      {refused.length > 0 && possible.length > 0 && (
        <Menu.Item
          py={3}
          c="dimmed"
          closeMenuOnClick={false}
          aria-expanded={unfolded}
          rightSection={<Chevron size={14} />}
          data-impossible
          onClick={() => unfold(!unfolded)}
        >
          {t('impossible', { number: refused.length })}
        </Menu.Item>
      )}
      {(unfolded || possible.length === 0) &&
        [...grouped(refused, ({ refusal }) => say(refusal))].map(([reason, actions]) => (
          <Menu.Item
            key={reason}
            py={3}
            maw={400}
            c="dimmed"
            aria-disabled
            closeMenuOnClick={false}
            style={{ cursor: 'not-allowed' }}
            data-refused={actions.map(({ action }) => action).join(' ')}
          >
            {actions.map(({ action }) => t(`action.${action}`)).join(' · ')}
            <Text component="span" display="block" size="xs" fs="italic">
              {reason}
            </Text>
          </Menu.Item>
        ))}
    </>
  );
}

/** At the head of a thread's menu. */
export function ThreadItems(train: Props) {
  return (
    useMayDispatch() && (
      <>
        <ChangeItems {...train} />
        <Menu.Divider />
      </>
    )
  );
}

/** The menu of changes by itself, as a card, a list or the mimic opens it. */
export function ChangeMenu() {
  const menu = useOpened((opened) => opened.menu);
  return menu && <OpenMenu key={menu.run} menu={menu} />;
}

function OpenMenu({ menu }: { menu: TrainMenu }) {
  const { t } = useTranslation('plan');
  useFocusReturn();
  return (
    <MenuAt at={menu} label={t('change')} close={() => useOpened.setState({ menu: undefined })}>
      <Menu.Dropdown miw={220} mah="96vh" style={{ overflowY: 'auto' }}>
        <ChangeItems {...menu} />
      </Menu.Dropdown>
    </MenuAt>
  );
}

/** Pointing at it unfolds the destinations, so that a path takes three clicks: the train, the destination and Accept. */
function RunToItem({ train }: { train: WhichTrain }) {
  const { t } = useTranslation('plan');
  const nameOf = usePlaceName();
  const { destinations = [] } = useOptions(train).data?.options.find(({ action }) => action === 'RUN_TO') ?? {};
  return (
    // A menu that scrolls would keep a submenu of the usual kind within its own edges.
    <Menu.Sub floatingStrategy="fixed">
      <Menu.Sub.Target>
        <Menu.Sub.Item
          py={4}
          fw={550}
          closeMenuOnClick
          leftSection={<IconFlag size={15} />}
          data-plan-action="RUN_TO"
          onClick={() => openDraft({ action: 'RUN_TO', train })}
        >
          {t('action.RUN_TO')}…
        </Menu.Sub.Item>
      </Menu.Sub.Target>
      <Menu.Sub.Dropdown
        mah="60vh"
        style={{ overflowY: 'auto' }}
        display={destinations.length > 0 ? undefined : 'none'}
      >
        {destinations.map((to) => (
          <Menu.Item key={to} py={3} data-run-to={to} onClick={() => openDraft({ action: 'RUN_TO', train, to })}>
            {nameOf(to)}
          </Menu.Item>
        ))}
      </Menu.Sub.Dropdown>
    </Menu.Sub>
  );
}

/** What the mimic's menu offers for a train, or for a station track on which something stands without a number. */
export function SectionItems({ object }: { object: string }) {
  const { t } = useTranslation('plan');
  const { line } = useWorkplace();
  const [mayDispatch, mayEdit] = [useMayDispatch(), useMayEdit()];
  const track = networkOf(line).trackOf(object);
  const trains = useTopic('train');
  const on = (sections: readonly string[] = []) =>
    trains.find((each) => each.sections.some((id) => sections.includes(id)));
  const occupied = useView('object', object)?.state === 'OCCUPIED';
  const train = on([object]) ?? (occupied ? on(track?.sections) : undefined);
  const near = stationOf(object);
  if (!mayDispatch || !mayEdit(near) || !(train ?? (track && occupied))) return null;
  return (
    <>
      <RunToItem train={train ? { run: train.run } : { section: object }} />
      {train && (
        <Menu.Item
          py={4}
          rightSection={<IconChevronRight size={14} />}
          data-change-plan
          onClick={() => {
            const { x = 0, y = 0 } = usePicking.getState().menu ?? {};
            useOpened.setState({ menu: { run: train.run, number: train.number, near, x, y } });
          }}
        >
          {t('change')}
        </Menu.Item>
      )}
      <Menu.Divider />
    </>
  );
}
