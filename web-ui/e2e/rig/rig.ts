import type { Browser } from '@playwright/test';
import type { Schema } from '../../src/api/schema';
import { control } from './control';
import { Person } from './person';

export type Login = 'dispatcher' | 'senior' | 'duty' | 'viewer' | 'admin';

/** The stations that have gateways of their own. */
type Apart = 'birch' | 'cedar';

/** Where something is served, and each login's password there. */
export interface Entrance<Logins extends string = Login> {
  url: string;
  passwords: Record<Logins, string>;
}

/** The line's time at which a demo opens, and how much is simulated before it. */
export interface Opening {
  at: string;
  /** Another day than 2026-03-02. */
  on?: string;
  historyMinutes?: number;
  /** Another line's folder, from the repository's root. */
  line?: string;
}

/** The simulator's own knowledge of the field. */
export type Truth = Schema<'Status'>;

/** Fast, but slow enough for polling to see a train in every section. */
const HURRIED = 25;

/** Most actions answer with the simulator's status. */
const work = (action: string, values?: object) => control<Truth>(action, values);

/** The whole system, and the people who are logged in to it. */
export class Rig {
  readonly people = new Map<Login, Person>();

  private constructor(
    private readonly browser: Browser,
    readonly entrance: Entrance,
  ) {}

  /** A new field, database and topics, with the clock at real speed. */
  static async fresh(browser: Browser, opening: Opening): Promise<Rig> {
    const { line = 'web-ui/e2e/line', historyMinutes = 0, on = '2026-03-02', at } = opening;
    return new Rig(browser, await control<Entrance>('fresh', { line, historyMinutes, at: `${on}T${at}` }));
  }

  /** Somebody in a window of their own, who stays logged in for the rest of the spec file. */
  async logIn(login: Login): Promise<Person> {
    const person =
      this.people.get(login) ?? new Person(await this.browser.newPage({ baseURL: this.entrance.url }), login);
    if (!this.people.has(login)) {
      this.people.set(login, person);
      await person.logIn(this.entrance.passwords[login]);
    }
    return person;
  }

  async closeWindows(): Promise<void> {
    await Promise.all([...this.people.values()].map(({ page }) => page.close()));
    this.people.clear();
  }

  truth = () => work('status');

  /** Railway seconds in a real second. At 0 the clock stands, and so do points. */
  speed = (speed: number) => work('speed', { speed });

  /** Runs the clock fast until the wait is over, then at real speed. */
  async hurry(wait: () => Promise<unknown>, speed = HURRIED): Promise<void> {
    await this.speed(speed);
    try {
      await wait();
    } finally {
      await this.speed(1);
    }
  }

  /** One step of an instructor's scenario, such as `{ do: 'delay', train: '6003', for: '5m' }`. */
  act = (step: Record<string, unknown>) => work('act', step);

  inject = (fault: string, station: string, object?: string) => this.act({ do: 'inject', fault, station, object });

  repair = (fault: string, station: string, object?: string) => this.act({ do: 'repair', fault, station, object });

  /** Gives a station the preliminary stage of a responsible command, unknown to the centre. */
  prepareInField = (type: string, object: string) => work('prepare', { type, object });

  stopGateway = (station: Apart) => work('stop-gateway', { station });

  startGateways = () => work('start-gateways');

  /** Restarts a station's gateway with its reserve panel. Only `master` confirms responsible commands there. */
  servePanel = (station: Apart) => control<Entrance<'officer' | 'master'>>('serve-panel', { station });

  stopServer = () => work('stop-server');

  /** Starts or restarts the server, and returns when every station is live. */
  startServer = () => work('start-server');

  /** Stops the field, the gateways and the server, and starts them from what they have saved. */
  restart = () => control<Entrance>('restart');
}
