import type { Indication } from '../../../api/indication';
import { textWidth } from '../geometry/labels';
import { SPUR } from '../geometry/measures';
import type { Way } from '../geometry/measures';
import { LATE, type Tagged, tagOf } from '../geometry/tags';

/** Stands for the indication of an object that has no equipment to report it. It is no fault. */
export const UNREPORTED: Indication = { state: 'UNREPORTED', flags: [] };

/** Patterns that symbols refer to. */
export function Patterns() {
  return (
    <defs>
      <pattern id="hatching" width={4} height={4} patternUnits="userSpaceOnUse" patternTransform="rotate(-29)">
        <rect className="hatch" width={4} height={1.7} />
      </pattern>
    </defs>
  );
}

function lookOf({ state, flags }: Indication): string {
  if (state === 'OCCUPIED') return 'occupied';
  if (state === UNREPORTED.state) return 'unreported';
  if (state !== 'CLEAR') return 'unknown';
  if (flags.includes('TRAIN_ROUTE')) return 'train-route';
  return flags.includes('SHUNTING_ROUTE') ? 'shunting-route' : 'clear';
}

/** A section: the rails that its points lead over, and the rest of them. */
export function TrackGlyph({
  through,
  aside,
  indication,
}: {
  through: string;
  aside?: string;
  indication: Indication;
}) {
  const look = lookOf(indication);
  const releasing = indication.flags.includes('RELEASING');
  return (
    <>
      {aside && <path className={`rail aside ${look}`} d={aside} />}
      {indication.flags.includes('PROTECTED') && <path className="protected" d={through} />}
      {releasing && <path className="rail clear" d={through} />}
      <g className={releasing ? 'flashing' : undefined}>
        <path className={`rail ${look}`} d={through} />
        {look.endsWith('route') && <path className={`inlay ${look}`} d={through} />}
        {indication.flags.includes('AWAITING_SWEEP') && <path className="inlay awaiting-sweep" d={through} />}
      </g>
    </>
  );
}

/** What is drawn at a turnout. Its lie is shown by the gap that its section leaves in the open leg. */
export function TurnoutGlyph({ indication: { state, flags } }: { indication: Indication }) {
  const moving = flags.includes('MOVING');
  return (
    <>
      {state === 'NONE' && <circle className={`flashing ${moving ? 'busy setting' : 'fault'}`} r={6.5} />}
      {state === 'UNKNOWN' && <circle className="lamp unknown" r={3} />}
      {flags.includes('TRAILED') && <path className="fault flashing" d="M-4.5 -4.5l9 9m0 -9l-9 9" />}
      {flags.includes('HELD') && <rect className="held" x={-4} y={-4} width={8} height={8} />}
      {flags.includes('LOCKED') && <circle className="locked" r={1.9} />}
    </>
  );
}

/** A siding that leaves a line track downward. Its spur touches the track only while the point lies for it. */
export function SpurGlyph({ indication }: { indication: Indication }) {
  const joined = indication.state === 'MINUS';
  const start = joined ? 0 : SPUR.rise / 2;
  return (
    <>
      <path
        className={`spur ${joined ? 'joined' : ''}`}
        d={`M${start} ${start}L${SPUR.rise} ${SPUR.rise}H${SPUR.length}`}
      />
      <TurnoutGlyph indication={indication} />
    </>
  );
}

/** The direction of a line track, at a line end that trains leave to the right. */
export function DirectionGlyph({ indication: { state, flags } }: { indication: Indication }) {
  const busy = flags.includes('LINE_BUSY') ? 'line-busy' : '';
  if (state === UNREPORTED.state) return null;
  if (state === 'UNKNOWN') return <rect className="lamp unknown" x={-4} y={-4} width={8} height={8} />;
  if (state === 'NONE') return <path className={`direction ${busy}`} d="M-5 0l5 -4.2l5 4.2l-5 4.2z" />;
  return (
    <path
      className={`direction ${busy}`}
      d="M-4.5 -4.5l10 4.5l-10 4.5z"
      transform={state === 'RECEPTION' ? 'scale(-1 1)' : undefined}
    />
  );
}

/** A plate that starts at the origin and extends the given way. It is hollow for a route that is not set yet. */
export function WrongTrackGlyph({ text, way, offered }: { text: string; way: number; offered?: boolean }) {
  const half = textWidth(text, 7.5) / 2 + 3;
  return (
    <g className={offered ? 'wrong-track offered' : 'wrong-track'} transform={`translate(${way * half})`}>
      <rect x={-half} y={-5} width={2 * half} height={10} rx={2} />
      <text>{text}</text>
    </g>
  );
}

/** The mark of a signal that is out of automatic routing: a pause sign in a hexagon. */
export function HeldGlyph() {
  return (
    <g className="held-signal">
      <path d="M-6.5 0l3.2 -5.6h6.6l3.2 5.6l-3.2 5.6h-6.6z" />
      <path className="bars" d="M-1.7 -3v6M1.7 -3v6" />
    </g>
  );
}

/** A road that runs down from the origin, with its pair of lights on top. Barriers close it at both ends. */
export function CrossingGlyph({ height, indication: { state, flags } }: { height: number; indication: Indication }) {
  const warns = state === 'WARNING' || state === 'CLOSED';
  const lamp = warns ? 'red' : state === 'OPEN' ? 'dark' : state === UNREPORTED.state ? 'unreported' : 'unknown';
  return (
    <>
      <path className="road" d={`M-3.5 8V${height}M3.5 8V${height}`} />
      <g className={state === 'WARNING' ? 'flashing' : undefined}>
        <circle className={`lamp ${lamp}`} cx={-2.8} cy={3} r={2.3} />
        <circle className={`lamp ${lamp}`} cx={2.8} cy={3} r={2.3} />
      </g>
      {state === 'CLOSED' && <path className="barrier" d={`M-6 10h12M-6 ${height - 3}h12`} />}
      {flags.includes('CLOSED_BY_COMMAND') && <rect className="held" x={-7} y={-1} width={14} height={8} />}
      {flags.includes('FAULT') && <path className="fault flashing" d="M-6 -2l12 10m0 -10l-12 10" />}
      {flags.includes('SIGNALS_OFF') && <path className="fault" d="M-8 3h16" />}
      {flags.includes('OBSTRUCTION') && <path className="lamp red flashing" d="M11 -1l4 4l-4 4l-4 -4z" />}
    </>
  );
}

/**
 * A train's number and marks, in a tag that points the way it runs, with its lateness behind. A pencil marks a train
 * that no circuit detects. A stabled train's tag points nowhere, and stands between two brake shoes.
 */
export function TrainGlyph({ train, way = 1 }: { train: Tagged; way?: Way }) {
  const { text, marks, lateness, pencil, half, tail } = tagOf(train);
  const { uncertain, system, unreported, stabled, late = 0 } = train;
  const outline = stabled
    ? `M${-half} -7H${half}V1l5 6H${-half - 5}l5 -6z`
    : `M${-half - 2} -7H${half - 2}l6 7l-6 7H${-half - 2}z`;
  const shift = stabled ? 0 : way;
  return (
    <g
      className={`tag ${uncertain || system ? 'doubtful' : ''} ${unreported ? 'typed' : ''} ${stabled ? 'stabled' : ''}`}
    >
      <path d={outline} transform={`scale(${way} 1)`} />
      <text x={pencil / 2 - shift}>
        {text}
        {marks && (
          <tspan className="marks" dx={3} data-marks>
            {marks}
          </tspan>
        )}
      </text>
      {unreported && (
        <polygon points="0,3.5 0.7,0.8 5,-3.5 7,-1.5 2.7,2.8" transform={`translate(${2.5 - half - shift})`} />
      )}
      {lateness && (
        <g
          className={late >= LATE.marked ? 'lateness marked' : 'lateness'}
          transform={`translate(${-way * (half + 2.5 + tail / 2)})`}
          data-late={late}
        >
          <rect x={-tail / 2} y={-5.5} width={tail} height={11} />
          <text>{lateness}</text>
        </g>
      )}
    </g>
  );
}
