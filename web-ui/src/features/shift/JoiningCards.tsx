import { Button, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Joining } from '../../api/views';
import { usePhrase } from '../../i18n/phrase';
import { href, useAddress } from '../../shell/address';
import { useWorkplace } from '../../shell/workplace';
import { useTopic, useView } from '../../stream/live';

/** Leads to the shift page when somebody asks for this dispatcher's area, or offers them a joined one by name. */
export function JoiningCards() {
  return useTopic('joining').map((joining) => <JoiningCard key={joining.id} joining={joining} />);
}

function JoiningCard({ joining }: { joining: Joining }) {
  const { t } = useTranslation('shift');
  const say = usePhrase();
  const { line, area, session } = useWorkplace();
  const { screen, alone } = useAddress();
  const holds = useView('shift', joining.area)?.holder === session.login;
  const asked = joining.stage === 'ASKED' && holds;
  if (screen === 'shift' || alone || !(asked || (!holds && joining.offer?.to === session.login))) return null;
  const name = line.areas.find(({ id }) => id === joining.area)?.name;
  return (
    <section className="inbox-card" role="alert" data-joining-card={joining.area} data-yours>
      <Text size="sm" fw={620}>
        {asked ? say(joining.text) : t('joining.offeredToYou', { area: name })}
      </Text>
      <Button size="xs" onClick={() => (location.hash = href({ area: area.id, screen: 'shift' }))}>
        {t('joining.open')}
      </Button>
    </section>
  );
}
