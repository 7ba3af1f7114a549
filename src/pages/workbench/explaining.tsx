import { lazy, Suspense, type ReactNode } from 'react';
import { usePrediction } from '#store/prediction';
import { ExplanationPane } from '#views/explanation/explanation-pane';

const Predict = lazy(() => import('#views/predict/predict'));

export function Explaining(): ReactNode {
  return (
    <ExplanationPane>
      <PredictIfOn />
    </ExplanationPane>
  );
}

export function PredictIfOn(): ReactNode {
  const enabled = usePrediction((state) => state.enabled);
  return <Suspense>{enabled && <Predict />}</Suspense>;
}
