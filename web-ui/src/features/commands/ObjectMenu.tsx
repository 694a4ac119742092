import { Loader, Menu } from '@mantine/core';
import { IconRoute } from '@tabler/icons-react';
import { Fragment, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { UNKNOWN } from '../../api/indication';
import { kindOf, nameOf, stationOf } from '../../api/line';
import { mayCommand } from '../../api/session';
import { useAddress } from '../../shell/address';
import { Failure } from '../../shell/Failure';
import { MenuAt } from '../../shell/MenuAt';
import { UnknownNote } from '../../shell/streamLoss';
import { covers, stationName, useWorkplace } from '../../shell/workplace';
import { useLive, useStream, useView } from '../../stream/live';
import { stateText } from '../../terms/describe';
import { useOptions } from './command';
import { give } from './sending';
import { OptionItem } from './OptionItem';
import { abandon, pickStart, routesFrom, showMenu, usePicking } from './routePicking';
import { RouteItem } from './RouteItem';
import { verbsOf } from './verb';
import { WrongTrack } from './WrongTrack';

/** The right-click menu: an object's commands or, on the end of the route being chosen, its variants. */
export function ObjectMenu() {
  const menu = usePicking((picking) => picking.menu);
  const routes = usePicking((picking) => picking.routes).filter(({ end }) => end === menu?.object);
  useAbandoning();
  if (!menu) return null;
  const close = () => {
    showMenu(undefined);
    document.querySelector<SVGElement>(`[data-object="${CSS.escape(menu.object)}"]`)?.focus({ preventScroll: true });
  };
  return (
    <MenuAt key={menu.object} at={menu} label={nameOf(menu.object)} close={close}>
      <Menu.Dropdown miw={260} mah="90vh" style={{ overflowY: 'auto' }} data-menu={menu.object}>
        <Heading object={menu.object} />
        {routes.length > 0 ? (
          routes.map((route) => <RouteItem key={route.id} route={route} />)
        ) : (
          <Commands object={menu.object} />
        )}
      </Menu.Dropdown>
    </MenuAt>
  );
}

/** Drops a half-chosen route on Escape, on leaving the page, and when the stream is lost or returns. */
function useAbandoning() {
  const address = useAddress();
  const status = useStream((stream) => stream.status);
  useEffect(abandon, [address, status]);
  useEffect(() => {
    const listener = ({ key }: KeyboardEvent) => {
      if (key === 'Escape' && !usePicking.getState().menu) abandon();
    };
    addEventListener('keydown', listener, true);
    return () => removeEventListener('keydown', listener, true);
  }, []);
}

function Heading({ object }: { object: string }) {
  const { t } = useTranslation('terms');
  const workplace = useWorkplace();
  const indication = useView('object', object) ?? UNKNOWN;
  const kind = kindOf(object);
  return (
    <>
      {/* The focus starts here, so that the object is read out and a repeated Enter gives no command. */}
      <Menu.Label maw={420} role="menuitem" aria-disabled tabIndex={-1} data-autofocus style={{ outline: 'none' }}>
        <div style={{ color: 'var(--dc-text)', fontSize: 14, fontWeight: 650 }}>
          {stationName(workplace, object)}
          {kind !== 'station' && ` · ${t(`kind.${kind}`)} ${nameOf(object)}`}
        </div>
        {stateText(t, object, indication)}
      </Menu.Label>
      <Menu.Divider />
    </>
  );
}

function Commands({ object }: { object: string }) {
  const { t } = useTranslation('commands');
  const { line, session, stations, area, features } = useWorkplace();
  const { data, error } = useOptions(object);
  const live = useLive();
  const station = stations.get(stationOf(object));
  const permitted = covers(area, station) && mayCommand(session, station);
  const verbs = permitted ? verbsOf({ features, session }).filter(({ takes }) => takes(object, station)) : [];
  const kinds = permitted ? [false, true].filter((shunting) => routesFrom(line, object, shunting).length > 0) : [];
  const added = (place: 'firstMenuItems' | 'menuItems') =>
    features.flatMap((feature) => feature[place] ?? []).map((Item, index) => <Item key={index} object={object} />);
  return (
    <>
      {added('firstMenuItems')}
      {kinds.map((shunting) => (
        <Menu.Item
          key={String(shunting)}
          py={4}
          fw={550}
          leftSection={<IconRoute size={15} />}
          data-start={shunting ? 'shunting' : 'train'}
          onClick={() => pickStart(line, object, shunting)}
        >
          {t(shunting ? 'menu.shunting' : 'menu.train')}
        </Menu.Item>
      ))}
      <UnknownNote />
      {live && !data && !error && <Loader size="xs" m="xs" />}
      <Failure error={error} />
      {data?.map((option, index) => (
        <Fragment key={option.type}>
          {option.responsible && !data[index - 1]?.responsible && <Menu.Label>{t('menu.responsible')}</Menu.Label>}
          <OptionItem
            option={
              permitted
                ? option
                : {
                    ...option,
                    obstacle: { code: covers(area, station) ? 'veto.role' : 'veto.other-area', values: {} },
                  }
            }
            choose={() => give(line, { type: option.type, object })}
          >
            {t(`terms:command.${option.type}`)}
            <WrongTrack object={object} said={option.wrongTrack} />
          </OptionItem>
        </Fragment>
      ))}
      {verbs.length > 0 && <Menu.Divider />}
      {verbs.map(({ type, title, Icon, act }) => (
        <Menu.Item
          key={type}
          py={4}
          fw={550}
          leftSection={<Icon size={15} />}
          data-verb={type}
          onClick={() => act(object)}
        >
          {t(title)}
        </Menu.Item>
      ))}
      {added('menuItems')}
    </>
  );
}
