import type { Words } from '../shared/prose';
import type { Facts } from './facts';

export function words({ high }: Facts): Words {
  return { highCity: String(high) };
}
