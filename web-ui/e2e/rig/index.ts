import { test as base, expect } from '@playwright/test';
import { type Opening, Rig } from './rig';

export { expect };
export type { Person } from './person';
export type { Rig };

/** The rig that the last test left, and the file and opening that it was made for. */
let kept: { purpose: string; rig: Rig } | undefined;

/**
 * The tests of one file share a demo and its windows, in their order. Another file, another `opening` or a failure
 * gets a fresh one, so a test must also pass when it is the first.
 */
export const test = base.extend<{ opening: Opening; rig: Rig }>({
  opening: [{ at: '10:00' }, { option: true }],
  rig: async ({ browser, opening }, provide, info) => {
    const purpose = JSON.stringify([info.file, opening]);
    if (kept?.purpose !== purpose) {
      await kept?.rig.closeWindows();
      kept = { purpose, rig: await Rig.fresh(browser, opening) };
    }
    const { rig } = kept;
    await rig.speed(1);
    await provide(rig);
    const people = [...rig.people.values()];
    if (info.status !== info.expectedStatus)
      for (const { page, login } of people) await page.screenshot({ path: info.outputPath(`${login}.png`) });
    expect(people.flatMap(({ errors }) => errors.splice(0))).toEqual([]);
  },
});
