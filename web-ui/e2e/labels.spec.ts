import { existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LineDrawing } from '../src/api/line';
import { expect, type Person, type Rig, test } from './rig';
import { textOverlaps } from './rig/visualChecks';
import { dc } from './rig/terminal';

const SIZES = [
  { width: 1366, height: 768 },
  { width: 1920, height: 1080 },
];

// A train's tag is opaque, and covers its track's name on purpose.
const MIMIC = '.canvas .mimic text:not(.train text)';
const GRAPH = '.graph-chart text';

async function seesNoOverlap({ page }: Person, texts: string, where: string): Promise<void> {
  const { labels, overlaps } = await textOverlaps(page, texts);
  expect(labels, where).toBeGreaterThan(5);
  expect.soft(overlaps, where).toEqual([]);
}

/** The mimic and the graph of each area at each size. Each size is opened afresh, so it is drawn as soon as it shows. */
async function checkAreas(rig: Rig): Promise<{ viewer: Person; line: LineDrawing }> {
  await rig.speed(0);
  const viewer = await rig.logIn('viewer');
  const { page } = viewer;
  const line = (await (await viewer.api('GET', '/line')).json()) as LineDrawing;
  for (const area of line.areas) {
    for (const size of SIZES) {
      await viewer.open(`${area.id}/graph`);
      await page.setViewportSize(size);
      await expect(page.locator('[data-forecast]').first()).toBeAttached();
      await expect(page.locator('[data-layer=lettering] .number:not(.of-plan)').first()).toBeAttached();
      await seesNoOverlap(viewer, GRAPH, `the graph of ${area.id} at ${size.width}`);
      await viewer.open(`${area.id}/mimic`);
      await expect(page.locator('[data-station][data-link=LIVE]')).toHaveCount(
        line.stations.filter((station) => station.area === area.id && station.equipped).length,
      );
      await seesNoOverlap(viewer, MIMIC, `${area.id} at ${size.width}`);
      await seesNoOverlap(viewer, GRAPH, `the graph under ${area.id} at ${size.width}`);
    }
    const canvas = await page.locator('[data-mimic]').boundingBox();
    const lowest = await page
      .locator('[data-station]')
      .evaluateAll((all) => Math.max(...all.map((station) => station.getBoundingClientRect().bottom)));
    expect(lowest, `the whole of ${area.id} is in view`).toBeLessThan((canvas?.y ?? 0) + (canvas?.height ?? 0));
  }
  return { viewer, line };
}

test.describe('on the demo line', () => {
  test.use({ opening: { line: 'examples/demo', at: '08:30', historyMinutes: 100 } });

  test('no labels overlap on the mimic or the graph of any area, or at any station', async ({ rig }) => {
    const { viewer, line } = await checkAreas(rig);
    for (const { id, area, equipped } of line.stations) {
      await viewer.open(`${area}/alone/station/${id}`);
      await viewer.seesLink(id, equipped ? 'LIVE' : 'UNEQUIPPED');
      await seesNoOverlap(viewer, MIMIC, id);
    }
  });
});

test.describe('on Caltrain', () => {
  const feed = fileURLToPath(new URL('../../../shared/data/caltrain-2017', import.meta.url));
  const line = join(tmpdir(), `dc-caltrain-${process.pid}`);
  test.skip(!existsSync(feed), `${feed} is absent`);
  test.use({ opening: { line, on: '2017-07-25', at: '07:30', historyMinutes: 40 } });
  test.beforeAll(() => dc('init', '--gtfs', feed, '--out', line));
  test.afterAll(() => rmSync(line, { recursive: true }));

  test('all 31 stations are in view, and no labels overlap from afar or close up', async ({ rig }) => {
    const { viewer } = await checkAreas(rig);
    await expect(viewer.page.locator('[data-station]')).toHaveCount(31);
    await viewer.page.getByRole('button', { name: 'Zoom in' }).first().click({ clickCount: 3 });
    await expect(viewer.page.locator('[data-overview]')).toHaveCount(0);
    await seesNoOverlap(viewer, MIMIC, 'close up');
  });
});
