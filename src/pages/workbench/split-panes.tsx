import { useState, type ReactNode } from 'react';
import { BoundsPane } from '#views/bounds/bounds-pane';
import { SearchTreePane } from '#views/search-tree/search-tree-pane';
import { Explaining } from './explaining';
import { embeddedPlan, workbenchPlan } from './layout/plans';
import { Tiles } from './layout/tiles';
import { useAction } from './layout/use-action';
import { usePictures } from './pictures';

export function SplitPanes(): ReactNode {
  const { arrangement, pictures } = usePictures({ tree: 'Large tree' });
  const [inspecting, setInspecting] = useState(false);
  const action = useAction(arrangement, inspecting);
  return (
    <Tiles
      name={arrangement}
      request={inspecting}
      plan={(room) => workbenchPlan(room, action)}
      panes={{
        ...pictures,
        tree: <SearchTreePane onInspecting={setInspecting} />,
        explanation: <Explaining />,
        bounds: <BoundsPane />,
      }}
    />
  );
}

export function EmbeddedPanes(): ReactNode {
  const { arrangement, pictures } = usePictures();
  const action = useAction(arrangement);
  return (
    <Tiles
      name={`embedded ${arrangement}`}
      plan={(room) => embeddedPlan(room, action)}
      panes={{ ...pictures, explanation: <Explaining /> }}
    />
  );
}
