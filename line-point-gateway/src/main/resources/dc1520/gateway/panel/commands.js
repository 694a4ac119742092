// @ts-check
/** The list of the panel's latest commands, each with what the indications made of it. */

/** @typedef {{id: string, order: {type: string, object: string}, author: string, at: string, effect: string}} Given */

/** Whether the officer has to look into it. @param {Given} given */
export const failed = ({ effect }) => ['NO_EFFECT', 'SIGNAL_NOT_OPEN', 'UNKNOWN'].includes(effect);

/** The key of its words. A route has words of its own. @param {Given} given */
export function effectKey({ order, effect }) {
  const ofRoute = order.type === 'SET_ROUTE' && ['AWAITED', 'TOOK_EFFECT', 'NO_EFFECT'].includes(effect);
  return `${ofRoute ? 'route' : 'effect'}-${effect}`;
}

/** @param {HTMLElement} list @param {Given[]} commands oldest first @param {(given: Given) => string} words @param {string} [timeZone] */
export function listCommands(list, commands, words, timeZone) {
  const items = [...commands].reverse().map((given) => {
    const item = document.createElement('li');
    const time = new Date(given.at).toLocaleTimeString(document.documentElement.lang, { hourCycle: 'h23', timeZone });
    item.textContent = `${time} · ${given.author} · ${words(given)}`;
    item.dataset.effect = given.effect;
    item.classList.toggle('alert', failed(given));
    return item;
  });
  if (list.textContent !== items.map((item) => item.textContent).join('')) {
    list.replaceChildren(...items);
  }
}
