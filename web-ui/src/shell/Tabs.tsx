import { Menu, UnstyledButton } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useLayoutEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { href } from './address';
import type { Screen } from './feature';
import { OpenAlone } from './Pane';
import { useWorkplace } from './workplace';

/** The width that the buttons after the last tab need: "open alone", and the menu if there is one. */
const BUTTON_PX = 30;

/** How many tabs of these widths are shown in a bar. */
function fitting(widths: number[], room: number): number {
  const sum = (count: number) => widths.slice(0, count).reduce((total, width) => total + width, 0);
  if (sum(widths.length) + BUTTON_PX <= room) return widths.length;
  return widths.filter((_, index) => sum(index + 1) + 2 * BUTTON_PX <= room).length;
}

/** The header's pages. Those for which there is no room go into a menu, so that nothing else in the header is cut. */
export function Tabs({ tabs, current, argument }: { tabs: Screen[]; current: Screen; argument?: string }) {
  const { t } = useTranslation();
  const { area } = useWorkplace();
  const bar = useRef<HTMLElement>(null);
  const [count, setCount] = useState(tabs.length);
  useLayoutEffect(() => {
    const nav = bar.current;
    if (!nav) return;
    const links = [...nav.querySelectorAll('[data-tab]')];
    const widths = () => links.map((link) => link.getBoundingClientRect().width);
    const observer = new ResizeObserver(() => setCount(fitting(widths(), nav.clientWidth)));
    [nav, ...links].forEach((element) => observer.observe(element));
    return () => observer.disconnect();
  }, [tabs]);
  const link = (tab: Screen) => ({
    href: href({ area: area.id, screen: tab.id }),
    'aria-current': tab === current ? ('page' as const) : undefined,
  });
  const others = tabs.slice(count);
  return (
    <nav ref={bar} className="tabs">
      {tabs.map((tab, index) => (
        <a key={tab.id} className="tab" data-tab={tab.id} data-in-menu={index >= count || undefined} {...link(tab)}>
          {t(tab.title)}
        </a>
      ))}
      {others.length > 0 && (
        <Menu position="bottom-end" shadow="md">
          <Menu.Target>
            <UnstyledButton
              className="tab"
              aria-label={t('moreTabs')}
              title={t('moreTabs')}
              aria-current={others.includes(current) || undefined}
              data-more-tabs
            >
              <IconDots size={17} />
            </UnstyledButton>
          </Menu.Target>
          <Menu.Dropdown>
            {others.map((tab) => (
              <Menu.Item key={tab.id} component="a" fw={tab === current ? 650 : undefined} {...link(tab)}>
                {t(tab.title)}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
      <OpenAlone screen={current} argument={argument} />
    </nav>
  );
}
