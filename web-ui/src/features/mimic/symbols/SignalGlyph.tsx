import type { Indication } from '../../../api/indication';
import type { Signal } from '../../../api/line';
import { sizeOf } from '../geometry/measures';
import { headOf, type Lamp } from './aspects';
import { UNREPORTED } from './glyphs';

/** Like a semaphore arm, a bar across a lamp means stop, a slanting one caution and one along the track clear. */
const ARM_ANGLE: Partial<Record<Lamp['colour'], number>> = { red: 90, blue: 90, yellow: 45, green: 0 };

/** A signal for a movement to the right, with the tip of its head at the origin. */
export function SignalGlyph({ kind, indication: { state, flags } }: { kind: Signal['kind']; indication: Indication }) {
  const { length, radius } = sizeOf({ kind });
  // An empty ring could be taken for a white or a dark lamp, so a signal that is not reported has no lamp at all.
  if (state === UNREPORTED.state) {
    return <path className="mast" d={`M${-length} ${-radius * 0.8}v${radius * 1.6}M${-length} 0H-1m-3 -3l3 3l-3 3`} />;
  }
  const { lamps, bars } = headOf(state);
  const centre = (index: number) => -radius * (1 + 2 * index);
  const foot = Math.min(-length, centre(lamps.length) + radius - 2 - bars * 2.2);
  const busy = flags.includes('SETTING') ? 'setting' : flags.includes('CANCELLING') && 'cancelling';
  return (
    <>
      <path className="mast" d={`M${foot} ${-radius * 0.8}v${radius * 1.6}M${foot} 0H${centre(0)}`} />
      {flags.includes('FLEETING') && <path className="fleeting" d={`M${foot} -4l6 4l-6 4z`} />}
      {Array.from({ length: bars }, (_, bar) => (
        <path
          key={bar}
          className="green-bar"
          d={`M${centre(lamps.length) + radius - 1.4 - bar * 2.2} ${-radius}v${2 * radius}`}
        />
      ))}
      {lamps.map(({ colour, flashing }, index) => (
        <g key={index} transform={`translate(${centre(index)})`}>
          <circle className="lamp dark" r={radius} />
          <g className={flashing ? 'flashing' : undefined}>
            <circle className={`lamp ${colour}`} r={radius} />
            {colour in ARM_ANGLE && (
              <path
                className={`arm ${colour}`}
                d={`M${-radius * 0.6} 0h${radius * 1.2}`}
                transform={`rotate(${ARM_ANGLE[colour] ?? 0})`}
              />
            )}
          </g>
        </g>
      ))}
      {busy && <circle className={`busy flashing ${busy}`} cx={centre(0)} r={radius + 2} />}
      {flags.includes('LAMP_FAILED') && (
        <path
          className="fault flashing"
          d={`M${centre(0) - radius - 1} ${-radius - 1}l${2 * radius + 2} ${2 * radius + 2}m0 ${-2 * radius - 2}l${-2 * radius - 2} ${2 * radius + 2}`}
        />
      )}
    </>
  );
}
