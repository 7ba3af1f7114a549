import { lazy, Suspense, type ReactNode } from 'react';
import { usePrediction } from '#store/prediction';
import { ExplanationPane } from '#views/explanation/explanation-pane';
import { ProofOfRun } from '#views/proof/mounts';

const Predict = lazy(() => import('#views/predict/predict'));

export function Explaining(): ReactNode {
  return (
    <ExplanationPane>
      <PredictIfOn />
      <ProofOfRun />
    </ExplanationPane>
  );
}

export function PredictIfOn(): ReactNode {
  const enabled = usePrediction((state) => state.enabled);
  return <Suspense>{enabled && <Predict />}</Suspense>;
}
