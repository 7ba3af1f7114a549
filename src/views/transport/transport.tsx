import {
  ChevronDown,
  FastForward,
  Pause,
  Play,
  RotateCcw,
  StepBack,
  StepForward,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { SPEEDS } from '#store/playback';
import { useRun, useRunStore } from '#store/run-context';
import { Button, IconButton, type ButtonProps } from '../controls/button';
import { Menu, MenuHeading, MenuItem } from '../controls/menu';
import { Select } from '../controls/select';
import { Timeline } from '../timeline/timeline';
import { restart, togglePlay } from './actions';
import { Standing } from './standing';
import styles from './transport.module.css';

const DETAILS = { edge: 'By edge', iteration: 'By iteration', node: 'By node' };

/** `brief` leaves out the pace and the timeline. */
export function Transport({ brief = false }: { brief?: boolean }): ReactNode {
  return (
    <section aria-label="Transport" className={styles.transport} data-brief={brief || undefined}>
      <StepButtons />
      {!brief && <Pace />}
      {!brief && (
        <div className={styles.timeline}>
          <Timeline />
        </div>
      )}
      <Standing />
    </section>
  );
}

export function StepButtons(): ReactNode {
  const store = useRunStore();
  const { step, race } = store.getState();

  return (
    <div className={styles.buttons}>
      <IconButton icon={RotateCcw} label="Restart" shortcut="Home" onClick={() => restart(store)} />
      <IconButton icon={StepBack} label="Step back" shortcut="←" onClick={() => step(-1)} />
      <PlayButton look="primary" className={styles.play} title="Space" />
      <IconButton icon={StepForward} label="Step forward" shortcut="→" onClick={() => step(1)} />
      <Button
        look="quiet"
        className={styles.toEnd}
        icon={FastForward}
        title="End"
        onClick={() => race('end')}
      >
        <span>Run to end</span>
      </Button>
      <Menu trigger={<IconButton icon={ChevronDown} label="Run until" className={styles.until} />}>
        <MenuHeading>Run until the next</MenuHeading>
        <MenuItem hint="T" onSelect={() => race('tour')}>
          Better tour
        </MenuItem>
        <MenuItem hint="X" onSelect={() => race('prune')}>
          Prune
        </MenuItem>
        <MenuItem hint="B" onSelect={() => race('branching')}>
          Branching
        </MenuItem>
      </Menu>
    </div>
  );
}

export function PlayButton(props: ButtonProps): ReactNode {
  const store = useRunStore();
  const moving = useRun(({ playback }) => playback === 'playing' || playback === 'racing');
  return (
    <Button icon={moving ? Pause : Play} onClick={() => togglePlay(store)} {...props}>
      {moving ? 'Pause' : 'Play'}
    </Button>
  );
}

function Pace(): ReactNode {
  const { setDetail, setSpeed } = useRunStore().getState();
  const detail = useRun((state) => state.detail);
  const speed = useRun((state) => state.speed);
  return (
    <div className={styles.pace}>
      <Select
        aria-label="Detail"
        title="How far one step goes"
        value={detail}
        options={DETAILS}
        onChange={setDetail}
      />
      <Select
        aria-label="Speed"
        title="How many steps to show"
        value={String(speed)}
        onChange={(value) => setSpeed(Number(value))}
      >
        {SPEEDS.map((value) => (
          <option key={value} value={value}>
            {value < 1 ? `every ${1 / value} s` : `${value} a second`}
          </option>
        ))}
      </Select>
    </div>
  );
}
