export const LANGUAGES = { en: 'English', ru: 'Русский', uk: 'Українська' } as const;
export type Language = keyof typeof LANGUAGES;

export interface Texts {
  [key: string]: string | Texts;
}

const files = import.meta.glob<Texts>('../**/locales/*.json', { eager: true, import: 'default' });

/**
 * Every `NAME/locales/LANGUAGE.json`, as the namespace NAME. The `phrases` of all files, which translate the server's
 * phrase codes, are gathered in one namespace of that name.
 */
export function resources(language: Language): Record<string, Texts> {
  const phrases: Texts = {};
  const namespaces: Record<string, Texts> = { phrases };
  for (const [path, { phrases: own, ...texts }] of Object.entries(files)) {
    const [folder, , file] = path.split('/').slice(-3);
    if (folder && file === `${language}.json`) {
      namespaces[folder] = texts;
      Object.assign(phrases, own);
    }
  }
  return namespaces;
}
