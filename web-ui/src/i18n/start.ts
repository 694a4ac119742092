import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import { addFormats } from './formats';
import { type Language, LANGUAGES, resources } from './resources';

const KEPT_AS = 'language';

function preferred(): string {
  const wishes = [localStorage.getItem(KEPT_AS), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wishes.find((wish) => wish !== null && Object.hasOwn(LANGUAGES, wish)) ?? 'en';
}

export function chooseLanguage(language: string): void {
  localStorage.setItem(KEPT_AS, language);
  void i18next.changeLanguage(language);
}

export async function startTranslation(): Promise<void> {
  i18next.on('languageChanged', (language) => (document.documentElement.lang = language));
  await i18next.use(initReactI18next).init({
    lng: preferred(),
    fallbackLng: 'en',
    defaultNS: 'shell',
    showSupportNotice: false,
    resources: Object.fromEntries(Object.keys(LANGUAGES).map((code) => [code, resources(code as Language)])),
    // React escapes text itself.
    interpolation: { escapeValue: false },
  });
  addFormats(i18next);
}
