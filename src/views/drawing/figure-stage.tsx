import {
  useId,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type RefCallback,
  type RefObject,
} from 'react';
import type { LegendEntry } from './drawing';
import styles from './drawing.module.css';
import { Legend } from './surfaces';
import type { Attention } from './use-attention';

export interface FieldProps extends ComponentProps<'div'> {
  /** True if the figure acts on this key, which the page then does not hear. */
  readonly takesKey: (event: KeyboardEvent) => boolean;
}

interface FigureStageProps extends FieldProps {
  readonly measure: RefCallback<Element>;
  readonly field: RefObject<HTMLDivElement | null>;
  readonly attention: Attention;
  readonly label: string;
  readonly keyHelp: string;
  readonly legend?: readonly LegendEntry[];
  /** Cards and buttons, which lie over the field and are no part of it. */
  readonly over: ReactNode;
}

/** What the graph and the matrix share: a field that takes pointer and keys, above a legend. */
export function FigureStage(props: FigureStageProps): ReactNode {
  const { measure, field, attention, label, keyHelp, legend, over, takesKey, ...rest } = props;
  const help = useId();
  return (
    <div className={styles.figure}>
      <div
        ref={measure}
        className={styles.stage}
        onKeyDown={(event) =>
          event.key === 'Escape' && attention.release() && field.current?.focus()
        }
      >
        <div
          ref={field}
          className={styles.field}
          role="application"
          aria-label={label}
          aria-describedby={help}
          tabIndex={0}
          onPointerLeave={() => attention.point(undefined)}
          onBlur={() => attention.point(undefined)}
          onKeyDown={(event) => {
            if (event.ctrlKey || event.metaKey || event.altKey || !takesKey(event)) return;
            event.preventDefault();
            event.stopPropagation();
          }}
          {...rest}
        />
        {over}
        <p id={help} hidden>
          {keyHelp}
        </p>
      </div>
      <Legend entries={legend} />
    </div>
  );
}
