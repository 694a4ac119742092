export interface Lamp {
  colour: 'red' | 'yellow' | 'green' | 'white' | 'blue' | 'dark' | 'unknown';
  flashing?: boolean;
}

/** The lit lamps from the top of the mast down, and the green bars below them. */
export interface Head {
  lamps: Lamp[];
  bars: number;
}

const steady = (colour: Lamp['colour']): Lamp => ({ colour });
const flashing = (colour: Lamp['colour']): Lamp => ({ colour, flashing: true });
const head = (bars: number, ...lamps: Lamp[]): Head => ({ lamps, bars });
const YELLOW = steady('yellow');
const UNKNOWN = head(0, steady('unknown'));

export const ASPECTS: Record<string, Head> = {
  UNKNOWN,
  DARK: head(0, steady('dark')),
  RED: head(0, steady('red')),
  BLUE: head(0, steady('blue')),
  WHITE: head(0, steady('white')),
  CALL_ON: head(0, steady('red'), flashing('white')),
  YELLOW: head(0, YELLOW),
  FLASHING_YELLOW: head(0, flashing('yellow')),
  FLASHING_GREEN: head(0, flashing('green')),
  YELLOW_GREEN: head(0, YELLOW, steady('green')),
  GREEN: head(0, steady('green')),
  TWO_YELLOWS: head(0, YELLOW, YELLOW),
  TWO_YELLOWS_UPPER_FLASHING: head(0, flashing('yellow'), YELLOW),
  TWO_YELLOWS_ONE_BAR: head(1, YELLOW, YELLOW),
  TWO_YELLOWS_UPPER_FLASHING_ONE_BAR: head(1, flashing('yellow'), YELLOW),
  FLASHING_GREEN_YELLOW_ONE_BAR: head(1, flashing('green'), YELLOW),
  TWO_YELLOWS_TWO_BARS: head(2, YELLOW, YELLOW),
  TWO_YELLOWS_UPPER_FLASHING_TWO_BARS: head(2, flashing('yellow'), YELLOW),
  FLASHING_GREEN_YELLOW_TWO_BARS: head(2, flashing('green'), YELLOW),
  FLASHING_YELLOW_WHITE: head(0, flashing('yellow'), steady('white')),
  OPEN: head(0, steady('green')),
};

export function headOf(aspect: string): Head {
  return ASPECTS[aspect] ?? UNKNOWN;
}
