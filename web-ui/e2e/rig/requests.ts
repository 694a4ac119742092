import type { Person } from './person';
import type { Rig } from './rig';

/** The dispatcher and the duty officer, both looking at birch. */
export async function both(rig: Rig) {
  const dispatcher = await rig.logIn('dispatcher');
  const duty = await rig.logIn('duty');
  await dispatcher.open('west/station/birch');
  await duty.open('west/duty');
  return { dispatcher, duty };
}

/** The duty officer has the buttons on the page, and the dispatcher in a dialog. */
export async function ask({ page, login }: Person, change: string, minutes = ''): Promise<void> {
  if (login !== 'duty') await page.locator('[data-open-control]').click();
  const button = page.locator(`[data-control] [data-ask=${change}]`);
  if (minutes)
    await page
      .locator('[data-part]', { has: page.locator(`[data-ask=${change}]`) })
      .locator('[data-period]')
      .selectOption(minutes);
  await button.click();
}

export const card = ({ page }: Person, change: string, state = 'OPEN') =>
  page.locator(`[data-request][data-change=${change}][data-state=${state}]`).last();

export const answer = (person: Person, change: string, verdict = 'ACCEPT') =>
  card(person, change).locator(`[data-verdict=${verdict}]`).click();

export async function agree(asker: Person, other: Person, change: string): Promise<void> {
  await ask(asker, change);
  await answer(other, change);
}
