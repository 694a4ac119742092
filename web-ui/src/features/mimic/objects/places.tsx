import { useTranslation } from 'react-i18next';
import type { Destination, HaltShape } from '../geometry/lineside';
import { rectangle } from '../geometry/measures';
import type { Scene } from '../geometry/scene';
import { highlight } from '../highlighting';
import { Lettered } from './Operable';

/** A halt has no state and takes no command. */
export function HaltObject({ shape: { halt, platforms, label } }: { shape: HaltShape }) {
  const { t } = useTranslation('mimic');
  return (
    <g role="img" data-halt data-mark={halt.id}>
      <title>{t('halt', { name: halt.name, km: halt.ordinate / 1000 })}</title>
      {platforms.map((platform, index) => (
        <rect key={index} className="halt-platform" {...rectangle(platform)} />
      ))}
      <Lettered label={label} className="place-name" />
    </g>
  );
}

/** A click shows where the line goes on, if that is on this diagram. A route that is being chosen stays so. */
export function DestinationName({ scene, label: { x, y, text, from, to } }: { scene: Scene; label: Destination }) {
  const drawn = scene.destinations.some((other) => other.from === to);
  return (
    <text
      className="label place-name destination"
      x={x}
      y={y}
      role={drawn ? 'link' : undefined}
      data-mark={`break ${from}`}
      onClick={(event) => {
        if (!drawn) return;
        event.stopPropagation();
        highlight(`break ${to}`);
      }}
    >
      {text}
    </text>
  );
}
