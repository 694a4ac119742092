import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { api } from '../../api/http';
import { routeOf, stationOf } from '../../api/line';
import { stationName, useWorkplace } from '../../shell/workplace';
import { useTopic } from '../../stream/live';
import { tell } from '../commands/sending';
import { BriefList, EntryHead } from '../commands/ListEntry';
import { WrongTrack } from '../commands/WrongTrack';
import { Steps } from './Steps';

/** How far each through route has got. One that stopped short stays until it is dismissed. */
export function Progress() {
  const { t } = useTranslation('through');
  const workplace = useWorkplace();
  return (
    <BriefList none={t('none')}>
      {useTopic('through').map(({ id, steps, author, standing, done, since, cause }) => {
        const object = steps[0]?.object ?? '';
        const path = { id: stationOf(object), route: id };
        const wrong = steps.find((step) => routeOf(workplace.stations, step.object)?.wrongTrack);
        const halt = () =>
          tell(object, 'through:halting', api.delete('/stations/{id}/through-routes/{route}', { path }));
        return (
          <li key={id} data-through={id} data-state={standing} data-done={done}>
            <EntryHead
              object={object}
              what={`→ ${stationName(workplace, steps.at(-1)?.object ?? object)}`}
              since={since}
              author={author.login}
              removal={{ label: t(standing === 'SETTING' ? 'halt' : 'shell:close'), act: halt }}
            />
            <Text size="xs" fw={620} c={standing === 'STOPPED' ? 'var(--dc-red)' : 'dimmed'}>
              {t(`standing.${standing}`, { done, steps: steps.length })}
              {standing === 'SET' && wrong && <WrongTrack object={wrong.object} />}
            </Text>
            {standing !== 'SET' && (
              <Steps
                steps={steps.map((order, index) => ({
                  order,
                  done: index < done,
                  obstacle: index === done ? cause : null,
                }))}
              />
            )}
          </li>
        );
      })}
    </BriefList>
  );
}
