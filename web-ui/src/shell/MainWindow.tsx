import { useDocumentTitle } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { AccountBanner } from './AccountBanner';
import { useAddress } from './address';
import { OtherAreaBanner, OutageBanner, StreamBanner } from './banners';
import { ErrorBoundary } from './ErrorBoundary';
import { screensFor } from './features';
import { Header } from './Header';
import { useWorkplaceStreams } from './otherAreas';
import { Dock } from './Pane';
import { ScreenBody } from './ScreenBody';
import { SidePanels } from './SidePanels';
import { useWorkplace } from './workplace';

/** The window after login: a header, one page, and the panels around that page. */
export function MainWindow() {
  const { t } = useTranslation();
  const { session, area, features } = useWorkplace();
  const address = useAddress();
  const screens = screensFor(session);
  const placed = (place: 'tab' | 'dock' | 'side') => screens.filter(({ places }) => places.includes(place));
  const page = screens.find(({ id }) => id === address.screen) ?? screens[0];
  useWorkplaceStreams();
  useDocumentTitle(`${page ? t(page.title) : ''} · ${area.name}`);
  if (!page) return null;
  const around = address.alone ? undefined : page.surrounded;
  return (
    <div className="workplace">
      <Header tabs={placed('tab')} current={page} />
      <div>
        <StreamBanner />
        <OutageBanner />
        <OtherAreaBanner />
        <AccountBanner />
      </div>
      <div style={{ display: 'flex', flex: 1, minHeight: 0 }}>
        <div className="pane" style={{ flex: 1 }}>
          <main className="pane" style={{ flex: 1 }} data-screen={page.id}>
            <ScreenBody key={`${area.id}/${page.id}`} screen={page} argument={address.argument} />
          </main>
          {around?.dock && <Dock screens={placed('dock')} />}
        </div>
        {around?.side && <SidePanels screens={placed('side')} />}
      </div>
      {features
        .flatMap((feature) => feature.overlays ?? [])
        .map((Overlay, index) => (
          <ErrorBoundary key={index}>
            <Overlay />
          </ErrorBoundary>
        ))}
    </div>
  );
}
