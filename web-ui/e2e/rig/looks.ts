import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** What axe finds serious or critical on the page as it stands, a line for each element. */
export async function barriers(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, any }) => `${id}: ${html.slice(0, 160)} ${any[0]?.message ?? ''}`));
}

/** How many texts the mimic shows, and the pairs of them that run into each other, as the browser has set them. */
export async function mimicLettering(page: Page): Promise<{ labels: number; overlaps: string[] }> {
  return page.evaluate(async () => {
    await document.fonts.ready;
    // A text's box has room for accents and descenders, which capitals and figures leave empty.
    const INK = 0.62;
    // A train's tag is opaque, and covers its track's name on purpose.
    const labels = [...document.querySelectorAll('.canvas .mimic text:not(.train text)')]
      .map((text) => ({ text, box: text.getBoundingClientRect() }))
      .filter(({ box }) => box.width > 0);
    const name = (text: Element) =>
      `"${text.textContent}" of ${text.closest('[data-object]')?.getAttribute('data-object') ?? 'no object'}`;
    const overlaps = labels.flatMap(({ text, box }, index) =>
      labels
        .slice(index + 1)
        .filter(({ box: other }) => Math.min(box.right, other.right) > Math.max(box.left, other.left))
        .filter(
          ({ box: other }) =>
            Math.abs(box.top + box.bottom - other.top - other.bottom) < INK * (box.height + other.height),
        )
        .map((other) => `${name(text)} and ${name(other.text)}`),
    );
    return { labels: labels.length, overlaps };
  });
}
