import { Popover, Text } from '@mantine/core';
import { IconHelp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { IconButton } from '../../shell/IconButton';
import { Hatching, Pin } from './annotations/Marks';
import { useLayers } from './layer';
import { CATEGORIES, type Category } from './model/records';

const LINE = <path className="thread" d="M2 8H42" />;

const SIGNS: Record<string, ReactNode> = {
  plan: <g className="planned">{LINE}</g>,
  published: <g className="published">{LINE}</g>,
  cancelled: (
    <g className="cancelled">
      {LINE}
      <path className="cross" d="M19 5l6 6m0 -6l-6 6" />
    </g>
  ),
  stay: <path className="stay" d="M2 8H42" />,
  deviation: (
    <text className="late" x={22} y={8}>
      +7
    </text>
  ),
  estimated: (
    <>
      {LINE}
      <circle className="estimated" cx={22} cy={8} r={3} />
    </>
  ),
  typed: (
    <>
      {LINE}
      <rect className="typed" x={19.3} y={5.3} width={5.4} height={5.4} />
    </>
  ),
  halt: (
    <>
      <path className="rule halt" d="M0 8.5H44" />
      <circle className="estimated small" cx={22} cy={8.5} r={2} />
    </>
  ),
  corrected: (
    <>
      {LINE}
      <path className="corrected" d="M22 3.5l4.5 4.5-4.5 4.5-4.5-4.5z" />
    </>
  ),
  occupation: <path className="occupation" d="M8 8H36" />,
  possession: (
    <>
      <Hatching id="legend-hatching" />
      <rect className="possession" x={4} y={2} width={36} height={12} fill="url(#legend-hatching)" />
    </>
  ),
  restriction: <rect className="restriction" x={4} y={4} width={36} height={8} />,
  pins: (
    <>
      <Pin kind="note" x={13} y={8} />
      <Pin kind="delay" x={31} y={9} />
    </>
  ),
  day: <path className="rule day" d="M22 0V16" />,
  shift: <path className="rule shift" d="M22 0V16" />,
};

function Sample({ category = 'FREIGHT', children = LINE }: { category?: Category; children?: ReactNode }) {
  return (
    <svg className="graph-ink" width={44} height={16} style={{ flex: 'none' }} aria-hidden>
      <g data-category={category}>{children}</g>
    </svg>
  );
}

export function Legend() {
  const { t } = useTranslation('graph');
  const layers = useLayers();
  const entry = (label: string, sample: ReactNode) => (
    <div key={label} style={{ display: 'flex', alignItems: 'center', gap: 8, fontSize: 13, breakInside: 'avoid' }}>
      {sample}
      {t(label)}
    </div>
  );
  return (
    <Popover position="bottom-end" shadow="md" width={600}>
      <Popover.Target>
        <IconButton label={t('legend.title')} data-graph-legend>
          <IconHelp size={17} />
        </IconButton>
      </Popover.Target>
      <Popover.Dropdown>
        <div style={{ columns: 2 }}>
          <div>{CATEGORIES.map((category) => entry(`category.${category}`, <Sample category={category} />))}</div>
          <div>
            {Object.entries(SIGNS).map(([name, sign]) => entry(`legend.${name}`, <Sample>{sign}</Sample>))}
            {layers
              .flatMap(({ legend = {} }) => Object.entries(legend))
              .map(([label, sign]) => entry(label, <Sample>{sign}</Sample>))}
          </div>
        </div>
        <Text size="xs" c="dimmed" mt="sm">
          {t('legend.keys')}
        </Text>
      </Popover.Dropdown>
    </Popover>
  );
}
