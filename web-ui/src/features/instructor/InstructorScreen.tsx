import { Center, Loader } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Failure } from '../../shell/Failure';
import { AddTrain } from './AddTrain';
import { ClockBar } from './ClockBar';
import { Faults } from './Faults';
import { Incidents } from './Incidents';
import './instructor.css';
import { Scenarios } from './Scenarios';
import { useStatus } from './simulator';
import { Trains } from './Trains';
import { Typing } from './Typing';

/** Shows the simulator's own knowledge of the whole line, which no dispatcher's screen has. */
export function InstructorScreen() {
  const { t } = useTranslation();
  const { data: status, error } = useStatus();
  if (!status)
    return <Center h="100%">{error ? <Failure error={error} /> : <Loader aria-label={t('loading')} />}</Center>;
  return (
    <div className="pane" style={{ height: '100%' }} data-instructor>
      <ClockBar status={status} />
      <Failure error={error} />
      <div className="fill instructor-page">
        <div>
          <Trains status={status} />
          <AddTrain />
          {status.typist && <Typing typist={status.typist} />}
        </div>
        <div>
          <Faults active={status.faults} />
          <Incidents incidents={status.incidents} />
        </div>
        <div>
          <Scenarios pending={status.pending} />
        </div>
      </div>
    </div>
  );
}
