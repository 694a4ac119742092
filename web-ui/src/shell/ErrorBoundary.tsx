import { Alert, Button } from '@mantine/core';
import { t } from 'i18next';
import { Component, type ReactNode } from 'react';

/** Keeps a fault in one screen from blanking the others, and says that this one has stopped. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <Alert color="red" m="sm" title={t('broken')} data-broken>
        <p>{this.state.error.message}</p>
        <Button size="xs" onClick={() => this.setState({ error: undefined })}>
          {t('retry')}
        </Button>
      </Alert>
    );
  }
}
