import { type APIResponse, expect, type Locator, type Page } from '@playwright/test';
import type { Flag } from '../../src/api/indication';
import type { Schema } from '../../src/api/schema';

const word = (flag: Flag) => new RegExp(`\\b${flag}\\b`);

/** Somebody at a screen. Objects go by their keys, such as `birch`, `birch:signal:Н` or `birch:section:3П`. */
export class Person {
  /** Uncaught errors and violations of the content security policy. Each fails the test. */
  readonly errors: string[] = [];

  constructor(
    readonly page: Page,
    readonly login: string,
  ) {
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) this.errors.push(message.text());
    });
  }

  async logIn(password: string): Promise<void> {
    await this.page.goto('/');
    await this.page.locator('[data-login] [name=login]').fill(this.login);
    await this.page.locator('[data-login] [name=password]').fill(password);
    await this.page.keyboard.press('Enter');
    await this.seesStream('live');
  }

  /** Goes to an address such as `west/station/birch`. */
  async open(address: string): Promise<void> {
    await this.page.goto(`/#/${address}`);
    const screen = address.split('/').filter((part) => part !== 'alone')[1];
    await expect(this.page.locator(`[data-screen="${screen ?? ''}"]`)).toBeVisible();
    await this.seesStream('live');
  }

  object(key: string): Locator {
    return this.page.locator(`[data-object="${key}"]`).first();
  }

  /** A train's number on the mimic. */
  train(number: string): Locator {
    return this.page.locator(`.train[data-train="${number}"]`).first();
  }

  /** Clicks the object's symbol or, where it has none, a place on its rails that nothing else covers. */
  async click(key: string, button: 'left' | 'right' = 'left'): Promise<void> {
    const spot = this.object(key).locator('.spot').first();
    await this.object(key).waitFor({ state: 'attached' });
    if ((await spot.count()) > 0) return spot.click({ button });
    const place = await this.object(key).evaluate((object) => {
      const rails = object.querySelector<SVGPathElement>('.reach');
      return [0.5, 0.3, 0.7, 0.4, 0.6, 0.2, 0.8, 0.1, 0.9]
        .map((part) => rails?.getPointAtLength(part * rails.getTotalLength()))
        .map((point) => point?.matrixTransform(rails?.getScreenCTM() ?? undefined))
        .map((point) => point && { x: point.x, y: point.y })
        .find((point) => point && object.contains(document.elementFromPoint(point.x, point.y)));
    });
    if (!place) throw new Error(`No part of ${key} can be clicked.`);
    await this.page.mouse.click(place.x, place.y, { button });
  }

  /** Opens an object's menu to see why a command is not available. */
  async seesObstacle(key: string, type: string, code: string): Promise<void> {
    await expect((await this.menuItem(key, type)).locator('[data-obstacle]')).toHaveAttribute('data-obstacle', code);
    await this.page.keyboard.press('Escape');
  }

  /** The section that a train's head is in. */
  async seesTrain(number: string, section: string | RegExp): Promise<void> {
    await expect.poll(() => this.train(number).getAttribute('data-section'), { intervals: [50] }).toMatch(section);
  }

  /** Two clicks. */
  async setRoute(start: string, end: string): Promise<void> {
    await this.click(start);
    await expect(this.object(end)).toHaveAttribute('data-pick', 'end');
    await this.recorded(() => this.click(end));
  }

  /** Opens an object's menu, and gives one of its commands without choosing it. */
  async menuItem(key: string, type: string): Promise<Locator> {
    await this.click(key, 'right');
    return this.page.locator(`[data-menu="${key}"] [data-command="${type}"]`);
  }

  /** Gives an ordinary command from the object's menu. */
  async command(key: string, type: string): Promise<void> {
    const item = await this.menuItem(key, type);
    await this.recorded(() => item.click());
  }

  /** The first person's step of a responsible command. Gives its id. */
  async request(key: string, type: string, reason: string): Promise<string> {
    await (await this.menuItem(key, type)).click();
    await this.page.locator('[data-responsible-request] [name=reason]').fill(reason);
    return this.recorded(() => this.page.keyboard.press('Enter'));
  }

  /** The card of a responsible command that waits for its second person. */
  card(id: string): Locator {
    return this.page.locator(`[data-responsible="${id}"]`);
  }

  /** How this window's last command stands. */
  get outcome(): Locator {
    return this.page.locator('[data-outcome]');
  }

  async seesOutcome(state: string, cause?: string): Promise<void> {
    const actual = () => this.outcome.evaluate(({ dataset }) => [dataset.outcome, dataset.cause]);
    await expect.poll(actual, { intervals: [50] }).toEqual([state, cause]);
  }

  async seesState(key: string, state: string | RegExp): Promise<void> {
    await expect(this.object(key)).toHaveAttribute('data-state', state);
  }

  async seesFlag(key: string, flag: Flag): Promise<void> {
    await expect(this.object(key)).toHaveAttribute('data-flags', word(flag));
  }

  /** An object whose state is unknown also has no flags, so it does not pass. */
  async seesNoFlag(key: string, flag: Flag): Promise<void> {
    const without = this.page.locator(`:not([data-state=UNKNOWN], [data-flags~="${flag}"])[data-object]`);
    await expect(this.object(key).and(without)).toBeAttached();
  }

  async seesLink(station: string, state: string): Promise<void> {
    await expect(this.page.locator(`[data-station="${station}"]`).first()).toHaveAttribute('data-link', state);
  }

  async seesStream(status: 'live' | 'lost'): Promise<void> {
    await expect(this.page.locator('[data-stream]')).toHaveAttribute('data-stream', status);
  }

  /** Switches a station's automatic routing off, in the side panel. */
  async routeByHand(station: string): Promise<void> {
    const automatic = this.page.locator(`input[data-routing="${station}"]`).first();
    await expect(automatic).toBeEnabled();
    if (await automatic.isChecked()) await automatic.click();
    await expect(automatic).not.toBeChecked();
  }

  /** A call under `/api/v1` with this window's session, for what a test only prepares or no screen offers. */
  async api(method: string, path: string, data?: object): Promise<APIResponse> {
    const token = (await this.page.context().cookies()).find(({ name }) => name === 'XSRF-TOKEN');
    return this.page.request.fetch(`/api/v1${path}`, { method, data, headers: { 'X-XSRF-TOKEN': token?.value ?? '' } });
  }

  /** Waits until the server has the command that a gesture sends, so that `outcome` is not the one before. */
  private async recorded(gesture: () => Promise<void>): Promise<string> {
    const [response] = await Promise.all([this.page.waitForResponse('**/api/v1/commands'), gesture()]);
    return String((response.request().postDataJSON() as Schema<'CommandRequest'>).id);
  }
}
