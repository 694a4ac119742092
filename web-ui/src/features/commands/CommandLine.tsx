import { Combobox, Kbd, Text, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconTerminal } from '@tabler/icons-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { kindOf, nameOf } from '../../api/line';
import { mayCommand } from '../../api/session';
import { usePhrase } from '../../i18n/phrase';
import { useAddress } from '../../shell/address';
import { useShortcut } from '../../shell/shortcut';
import { UnknownNote } from '../../shell/streamLoss';
import { covers, stationName, useWorkplace } from '../../shell/workplace';
import { type Order, orderText, useOption } from './command';
import { give } from './sending';
import { abandon } from './routePicking';
import { matches, typables, typableVerb, type Typed } from './typing';
import { verbsOf } from './verb';
import { WrongTrack } from './WrongTrack';

const SHOWN = 12;
const TYPING_PAUSE_MS = 150;

/** What the server says of a suggested order: its obstacle, and where a call-on would lead. */
function ServerVerdict({ order }: { order: Order }) {
  const say = usePhrase();
  const { obstacle, wrongTrack } = useOption(order) ?? {};
  return (
    <>
      {kindOf(order.object) !== 'route' && <WrongTrack object={order.object} said={wrongTrack} />}
      {obstacle && (
        <Text size="xs" fs="italic" data-obstacle={obstacle.code}>
          {say(obstacle)}
        </Text>
      )}
    </>
  );
}

/** Enter sends only the highlighted order, and an order highlights itself only when nothing else could be meant. */
export function CommandLine() {
  const { t } = useTranslation('commands');
  const workplace = useWorkplace();
  const { line, area, session } = workplace;
  const onShow = useAddress().argument;
  const [typed, setTyped] = useState('');
  const [settled] = useDebouncedValue(typed, TYPING_PAUSE_MS);
  const input = useRef<HTMLInputElement>(null);
  const combobox = useCombobox();
  useShortcut('/', () => input.current?.focus());
  useShortcut('F2', () => input.current?.focus());

  const verbs = useMemo(() => verbsOf(workplace), [workplace]);
  const verbOf = (type: string) => verbs.find((verb) => verb.type === type);
  const commandOf = (order: Typed): Order | undefined => {
    const command = line.commands.find(({ type }) => type === order.type);
    return command && { type: command.type, object: order.object };
  };
  const textOf = (order: Typed) => {
    const [verb, command] = [verbOf(order.type), commandOf(order)];
    return verb
      ? `${t(verb.title)} ${kindOf(order.object) === 'station' ? '' : nameOf(order.object)}`
      : command && orderText(t, command);
  };
  const candidates = useMemo(() => {
    const own = line.stations.filter((station) => covers(area, station) && mayCommand(session, station));
    return new Map(
      own.map((station) => [
        station.id,
        [
          ...typables(station, line.commands, (type) => t(`terms:command.${type}`)),
          ...verbs.flatMap(({ type, title, takes }) =>
            typableVerb(station, type, t(title), (object) => takes(object, station)),
          ),
        ],
      ]),
    );
  }, [line, area, session, verbs, t]);
  const found = useMemo(() => {
    const here = matches(typed, candidates.get(onShow ?? '') ?? []);
    return here.length > 0 ? here : matches(typed, [...candidates.values()].flat());
  }, [typed, candidates, onShow]);

  const { selectFirstOption, resetSelectedOption } = combobox;
  useEffect(() => {
    if (found.length === 1 && found[0]?.named) selectFirstOption();
    else resetSelectedOption();
  }, [found, selectFirstOption, resetSelectedOption]);

  if (candidates.size === 0)
    return (
      <Text size="sm" c="dimmed" data-read-only>
        {t('readOnly')}
      </Text>
    );
  return (
    <Combobox
      store={combobox}
      position="top-start"
      width={560}
      shadow="md"
      onOptionSubmit={(index) => {
        const match = found[Number(index)];
        const verb = match && verbOf(match.order.type);
        const command = match && commandOf(match.order);
        abandon();
        if (verb) verb.act(match.order.object);
        else if (command) give(line, command);
        setTyped('');
      }}
    >
      <Combobox.Target>
        <TextInput
          className="command-line"
          ref={input}
          size="xs"
          w={300}
          flex="none"
          data-command-line
          spellCheck={false}
          maxLength={120}
          aria-label={t('line.label')}
          placeholder={t('line.placeholder')}
          leftSection={<IconTerminal size={15} />}
          rightSection={<Kbd size="xs">F2</Kbd>}
          rightSectionWidth={34}
          value={typed}
          onChange={(event) => {
            setTyped(event.target.value);
            combobox.openDropdown();
          }}
          onFocus={() => combobox.openDropdown()}
          onBlur={() => combobox.closeDropdown()}
          onKeyDown={(event) => {
            if (event.key === 'Escape') setTyped('');
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown>
        {combobox.dropdownOpened && <UnknownNote />}
        <Combobox.Options aria-label={t('line.label')}>
          {found.slice(0, SHOWN).map(({ order }, index) => {
            const command = commandOf(order);
            return (
              <Combobox.Option
                key={`${order.type} ${order.object}`}
                value={String(index)}
                data-order={`${order.type} ${order.object}`}
              >
                <b>{stationName(workplace, order.object)}</b> · {textOf(order)}
                <WrongTrack object={order.object} />
                {combobox.dropdownOpened && settled === typed && command && <ServerVerdict order={command} />}
              </Combobox.Option>
            );
          })}
        </Combobox.Options>
        <Text size="xs" c="dimmed" p={8}>
          {!typed.trim() && t('line.help')}
          {typed.trim() && found.length === 0 && t('line.nothing')}
          {found.length > 0 &&
            t(found.length === 1 && found[0]?.named ? 'line.enter' : 'line.choose', { found: found.length })}
        </Text>
      </Combobox.Dropdown>
    </Combobox>
  );
}
