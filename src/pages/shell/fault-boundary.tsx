import { Component, type ReactNode } from 'react';
import { Button } from '#views/controls/button';
import styles from './shell.module.css';

/** A fault in drawing gives a message and a way on, never a blank page. */
export class FaultBoundary extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <div className={styles.fault}>
        <p role="alert">This could not be shown: {this.state.fault}</p>
        <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>{' '}
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </div>
    );
  }
}
