import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** What axe finds serious or critical on the page as it stands, a line for each element. */
export async function accessibilityFindings(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, any }) => `${id}: ${html.slice(0, 160)} ${any[0]?.message ?? ''}`));
}

/** How many SVG texts match, and the pairs of them that run into each other, as the browser has set and turned them. */
export async function textOverlaps(page: Page, selector: string): Promise<{ labels: number; overlaps: string[] }> {
  return page.evaluate(async (selector) => {
    await document.fonts.ready;
    // A text's box has room for accents and descenders, which capitals and figures leave empty.
    const INK = 0.62;
    const labels = [...document.querySelectorAll<SVGTextElement>(selector)]
      .map((text) => ({ text, box: text.getBoundingClientRect() }))
      .filter(({ box }) => box.width > 0)
      .map(({ text, box }) => {
        const { x, y, width, height } = text.getBBox();
        const [top, bottom] = [y + (height * (1 - INK)) / 2, y + (height * (1 + INK)) / 2];
        const corners = [
          new DOMPoint(x, top),
          new DOMPoint(x + width, top),
          new DOMPoint(x + width, bottom),
          new DOMPoint(x, bottom),
        ];
        return {
          text,
          box,
          corners: corners.map((corner) => corner.matrixTransform(text.getScreenCTM() ?? undefined)),
        };
      });
    /** Whether some side of one rectangle has the whole of the other beyond it. */
    const beyond = (one: DOMPoint[], other: DOMPoint[]) =>
      one.some((from, index) => {
        const to = one[(index + 1) % one.length] ?? from;
        return other.every(({ x, y }) => (to.x - from.x) * (y - from.y) <= (to.y - from.y) * (x - from.x));
      });
    const name = ({ text, box }: (typeof labels)[number]) =>
      `"${text.textContent}" (${text.closest('[data-object]')?.getAttribute('data-object') ?? `${Math.round(box.x)}, ${Math.round(box.y)}`})`;
    const overlaps = labels.flatMap((one, index) =>
      labels
        .slice(index + 1)
        .filter((other) => !beyond(one.corners, other.corners) && !beyond(other.corners, one.corners))
        .map((other) => `${name(one)} and ${name(other)}`),
    );
    return { labels: labels.length, overlaps };
  }, selector);
}

/** The bars that are too narrow for what they hold. */
export async function crampedBars(page: Page): Promise<string[]> {
  return page
    .locator('.bar')
    .evaluateAll((bars) => bars.filter((bar) => bar.scrollWidth > bar.clientWidth + 1).map((bar) => bar.textContent));
}
