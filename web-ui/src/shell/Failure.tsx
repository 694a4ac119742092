import { Alert } from '@mantine/core';
import type { TFunction } from 'i18next';
import { useTranslation } from 'react-i18next';
import { ApiError } from '../api/http';
import { phraseText } from '../i18n/phrase';

/** Why a request failed, in the user's language, followed by the server's own words where it gave any. */
export function failureText(t: TFunction, error: Error): string {
  if (!(error instanceof ApiError)) return error.message;
  if (error.phrase) return phraseText(t, error.phrase);
  const summary = t([`shell:failure.${error.status}`, 'shell:failure.other'], { status: error.status });
  return error.detail ? `${summary} ${error.detail}` : summary;
}

export function Failure({ error }: { error: Error | null }) {
  const { t } = useTranslation();
  return (
    error && (
      <Alert color="red" p="xs" data-failure>
        {failureText(t, error)}
      </Alert>
    )
  );
}
