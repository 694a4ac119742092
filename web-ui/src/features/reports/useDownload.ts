import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';

const KEPT_MS = 60_000;

/** Fetches a file in the screen's language and has the browser save it. A refusal stays on the page, as an error. */
export function useDownload() {
  const { i18n } = useTranslation();
  return useMutation({
    mutationFn: async (fetchFile: (lang: string | undefined) => Promise<Response>) => {
      const response = await fetchFile(i18n.resolvedLanguage);
      const name = /filename\*=UTF-8''([^;]+)/.exec(response.headers.get('Content-Disposition') ?? '')?.[1];
      const link = document.createElement('a');
      link.href = URL.createObjectURL(await response.blob());
      link.download = decodeURIComponent(name ?? '');
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
    },
  });
}
