import type { ReactNode } from 'react';
import { Slider } from '../../kit/slider';

interface TollSlidersProps {
  readonly multipliers: readonly number[];
  readonly range: readonly [number, number];
  readonly step?: number;
  readonly onChange: (multipliers: number[]) => void;
}

export function TollSliders({ multipliers, onChange, ...scale }: TollSlidersProps): ReactNode {
  return multipliers.map((value, city) => (
    <Slider
      key={city}
      label={`π of city ${city + 1}`}
      value={value}
      onChange={(toll) => onChange(multipliers.with(city, toll))}
      {...scale}
    >
      π<sub>{city + 1}</sub>
    </Slider>
  ));
}
