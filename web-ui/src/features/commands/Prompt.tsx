import { Button, Group, Menu, SegmentedControl, Text } from '@mantine/core';
import { IconChevronUp } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError } from '../../api/http';
import { nameOf, type Route } from '../../api/line';
import { usePhrase } from '../../i18n/phrase';
import { failureText } from '../../shell/Failure';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useView } from '../../stream/live';
import { type CommandState, ended, orderText, type Standing, standing, useOptions } from './command';
import { type Given, type Notice, useSent } from './sending';
import { abandon, pickStart, routesFrom, usePicking } from './routePicking';
import { RouteItem } from './RouteItem';
import { StateBadge } from './StateBadge';
import { WrongTrack } from './WrongTrack';

/** Says what to do next while a route is being chosen, and otherwise how the last command stands. */
export function Prompt() {
  const start = usePicking((picking) => picking.start);
  const instead = usePicking((picking) => picking.instead);
  const { last, notice } = useSent();
  const { t } = useTranslation();
  return (
    <Group gap="xs" wrap="nowrap" flex={1} miw={0} role="status">
      {start && <ChooseEnd start={start} />}
      {!start && instead && (
        <Text className="said" fw={650} data-armed>
          {t(instead.prompt)}
        </Text>
      )}
      {!start && !instead && (notice ? <Told notice={notice} /> : last && <Outcome key={last.id} given={last} />)}
    </Group>
  );
}

function Told({ notice: { object, text, error } }: { notice: Notice }) {
  const { t } = useTranslation('commands');
  const workplace = useWorkplace();
  const why = error && failureText(t, error);
  const cause = error instanceof ApiError ? error.phrase?.code : undefined;
  const unanswered = error instanceof ApiError && [0, 504].includes(error.status);
  return (
    <>
      <StateBadge state={error ? (unanswered ? 'OUTCOME_UNKNOWN' : 'REFUSED') : 'EXECUTED'} />
      <Text className="said" title={why} data-notice={error ? 'refused' : 'done'} data-cause={cause}>
        <b>{stationName(workplace, object)}</b> · {t(text, { object: nameOf(object) })}
        <WrongTrack object={object} />
        {why && <b style={{ color: 'var(--dc-red)' }}> · {why}</b>}
      </Text>
    </>
  );
}

function ChooseEnd({ start }: { start: string }) {
  const { t } = useTranslation('commands');
  const workplace = useWorkplace();
  const { line } = workplace;
  const { shunting, routes, preview } = usePicking();
  return (
    <>
      {routesFrom(line, start, !shunting).length > 0 && (
        <SegmentedControl
          size="xs"
          flex="none"
          data-route-kind
          value={shunting ? 'shunting' : 'train'}
          onChange={(kind) => pickStart(line, start, kind === 'shunting')}
          data={['train', 'shunting'].map((value) => ({ value, label: t(`pick.${value}`) }))}
        />
      )}
      <Menu position="top-start" shadow="md">
        <Menu.Target>
          <Button size="xs" variant="default" flex="none" rightSection={<IconChevronUp size={14} />} data-all-routes>
            {t('pick.all', { routes: routes.length })}
          </Button>
        </Menu.Target>
        <Menu.Dropdown mah="60vh" style={{ overflowY: 'auto' }}>
          {routes.map((route) => (
            <RouteItem key={route.id} route={route} />
          ))}
        </Menu.Dropdown>
      </Menu>
      <Button size="xs" variant="default" flex="none" onClick={abandon}>
        {t('pick.abandon')}
      </Button>
      <Text className="said" data-picking={start}>
        <b>{stationName(workplace, start)}</b> ·{' '}
        {preview ? <Previewed route={preview} /> : t('pick.end', { signal: nameOf(start) })}
      </Text>
    </>
  );
}

function Previewed({ route }: { route: Route }) {
  const { t } = useTranslation('commands');
  const say = usePhrase();
  const obstacle = useOptions(route.id).data?.[0]?.obstacle;
  const variants = usePicking(({ routes }) => routes.filter(({ end }) => end === route.end).length > 1);
  return (
    <>
      {t(`terms:route.${route.kind}`)} {nameOf(route.id)}
      <WrongTrack object={route.id} />
      {obstacle && <b style={{ color: 'var(--dc-red)' }}> · {say(obstacle)}</b>}
      {variants && <span style={{ color: 'var(--dc-quiet)' }}> · {t('pick.variants')}</span>}
    </>
  );
}

/** Follows a command on the stream. When the stream does not have it, as after a loss, the server is asked. */
function useFollowed({ id, recorded, error }: Given): Standing {
  const streamed = useView('command', id);
  const [final, setFinal] = useState<Standing>();
  const rejected = error instanceof ApiError && error.status >= 400 && error.status < 500;
  const asked = useQuery({
    queryKey: ['command', id],
    queryFn: () => standing(id),
    enabled: !streamed && !final && !rejected && (recorded || error !== undefined),
    refetchInterval: 3000,
    retry: false,
  });
  const known = streamed ?? final ?? (asked.isError ? undefined : asked.data);
  useEffect(() => {
    if (known && ended(known.state)) setFinal(known);
  }, [known]);
  const unheard: CommandState = error || asked.isError ? 'OUTCOME_UNKNOWN' : 'SENT';
  return known ?? { state: rejected ? 'REFUSED' : unheard };
}

function Outcome({ given }: { given: Given }) {
  const { t } = useTranslation('commands');
  const say = usePhrase();
  const workplace = useWorkplace();
  const { state, cause, wrongTrack } = useFollowed(given);
  const why = cause ? say(cause) : given.error && state !== 'EXECUTED' && failureText(t, given.error);
  return (
    <>
      <StateBadge state={state} />
      <Text className="said" title={why || undefined} data-outcome={state} data-cause={cause?.code}>
        <b>{stationName(workplace, given.order.object)}</b> · {orderText(t, given.order)}
        <WrongTrack object={given.order.object} said={wrongTrack} />
        {why && <b style={{ color: `var(--dc-${state === 'EXECUTED' ? 'caution' : 'red'})` }}> · {why}</b>}
      </Text>
    </>
  );
}
