import { Button, NativeSelect, NumberInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { kindOf, nameOf, stationOf } from '../../api/line';
import { useWorkplace } from '../../shell/workplace';
import { Card, Place, Quiet, Refusal, StationSelect, Time } from './parts';
import { type ActiveFault, faultStep, minutes, useAction, useFaultKinds } from './simulator';

export function Faults({ active }: { active: ActiveFault[] }) {
  const { t } = useTranslation('instructor');
  const repair = useAction();
  return (
    <Card id="faults">
      <InjectFault />
      {active.length === 0 && <Quiet>{t('faults.none')}</Quiet>}
      <ul className="instructor-list">
        {active.map(({ kind, object, from, until }) => (
          <li key={`${kind} ${object}`} data-active-fault={kind} data-fault-object={object}>
            <div>
              <b>{t(`fault.${kind}`)}</b>
              <Quiet>
                <Place object={object} />, <Time at={from} /> –{' '}
                {until ? <Time at={until} /> : t('faults.untilRepaired')}
              </Quiet>
            </div>
            <Button
              size="compact-xs"
              variant="default"
              flex="none"
              data-do="repair"
              onClick={() => repair.mutate(faultStep('repair', kind, object))}
            >
              {t('do.repair')}
            </Button>
          </li>
        ))}
      </ul>
      <Refusal error={repair.error} />
    </Card>
  );
}

/** Each list offers only what fits the choices before it. */
function InjectFault() {
  const { t } = useTranslation('instructor');
  const { line, area } = useWorkplace();
  const { data = [], error } = useFaultKinds();
  const inject = useAction();
  const [station, setStation] = useState(area.stations[0]);
  const [wantedKind, setKind] = useState('');
  const [wantedObject, setObject] = useState('');
  const [time, setTime] = useState<number | string>('');
  const kinds = data
    .map(({ fault, objects }) => ({ fault, objects: objects.filter((id) => stationOf(id) === station) }))
    .filter(({ objects }) => objects.length > 0);
  const { fault = '', objects = [] } = kinds.find((kind) => kind.fault === wantedKind) ?? kinds[0] ?? {};
  const object = objects.includes(wantedObject) ? wantedObject : (objects[0] ?? '');
  return (
    <>
      <form
        className="instructor-form"
        onSubmit={(event) => {
          event.preventDefault();
          inject.mutate({ ...faultStep('inject', fault, object), for: minutes(time) });
        }}
      >
        <StationSelect
          name="station"
          label={t('station')}
          among={line.stations}
          value={station}
          onChange={setStation}
        />
        <NativeSelect
          size="xs"
          name="fault"
          style={{ gridColumn: 'span 2' }}
          label={t('faults.kind')}
          data={kinds.map((kind) => ({ value: kind.fault, label: t(`fault.${kind.fault}`) }))}
          value={fault}
          onChange={(event) => setKind(event.target.value)}
        />
        <NativeSelect
          size="xs"
          name="object"
          label={t('faults.object')}
          disabled={kindOf(object) === 'station'}
          data={objects.map((id) => ({
            value: id,
            label: kindOf(id) === 'station' ? t('terms:kind.station') : nameOf(id),
          }))}
          value={object}
          onChange={(event) => setObject(event.target.value)}
        />
        <NumberInput
          size="xs"
          name="minutes"
          label={t('minutes')}
          placeholder={t('faults.untilRepaired')}
          min={1}
          max={1440}
          allowDecimal={false}
          hideControls
          value={time}
          onChange={setTime}
        />
        <Button size="xs" type="submit" disabled={!object} loading={inject.isPending} data-do="inject">
          {t('do.inject')}
        </Button>
      </form>
      <Refusal error={error ?? inject.error} />
    </>
  );
}
