/** Holds every step of some runs to the checks, and keeps one example of each fault. */
import katex from 'katex';
import { AGREEMENT } from './agreement';
import { judge } from './claims';
import { checkFormula, symbolsIn } from './formula';
import { PICTURE } from './picture';
import { SYMBOLS } from './symbols';
import { witnessesOf } from './witness';

/** A patient sentence is not a short one, but it must fit the pane. */
const MOST_WORDS = 80;

/** By the name of the file, which is the `family` of its steps. */
export const FAMILIES = Object.fromEntries(
  Object.entries(import.meta.glob('./families/*.ts', { eager: true })).map(([path, family]) => [
    /([\w-]+)\.ts$/.exec(path)[1],
    family,
  ]),
);

/** Where a number could be changed without any claim objecting: a check of the checks themselves. */
function unnoticed(text, claims, at) {
  return [...text.matchAll(/(?<![\w.-])\d+(?![\d-])/g)].flatMap(({ 0: digits, index }) => {
    const start = text.slice(0, index);
    const wrong = start + (Number(digits) + 2 * at.size + 5) + text.slice(index + digits.length);
    try {
      const { faults, unchecked } = judge(wrong, claims, at);
      return faults.length + unchecked.length > 0
        ? []
        : [start.split(' ').slice(-4).join(' ') + digits];
    } catch {
      // The claim has looked up a city or a child that does not exist.
      return [];
    }
  });
}

export class Audit {
  faults = new Map();
  /** "family: kind", and "family: claim". */
  seen = new Set();
  counts = { steps: 0, relations: 0, claims: 0 };
  #shapes = new Set();

  #isNew(shape) {
    return !this.#shapes.has(shape) && Boolean(this.#shapes.add(shape));
  }

  async run(run) {
    const witnesses = await witnessesOf(run);
    for (const at of witnesses) this.step(at);
    return witnesses;
  }

  step(at) {
    // The judges share their moves and their wording, so they share one file of checks.
    const { finding } = at.step;
    const { family, kind } = finding ? { family: 'by-hand', kind: finding.code } : at.step;
    const { sentence, formula = '', details = [] } = at.depiction.explanation;
    const fault = (rule, detail = '') => {
      const key = `${family}: ${kind}: ${rule}`;
      const where = `${at.spec.method} ${JSON.stringify(at.spec.settings ?? {})} on ${at.problem.name} at ${Object.values(at.position)}`;
      if (!this.faults.has(key))
        this.faults.set(key, `${key}\n  ${detail}\n  ${sentence}\n  ${formula}\n  ${where}`);
    };
    this.counts.steps++;
    this.seen.add(`${family}: ${kind}`);
    if (at.step.remark) this.seen.add(`${family}: ${at.step.remark.code}`);

    const { claims = {}, shared = {}, symbolValue } = FAMILIES[family] ?? {};
    if (!claims[kind]) fault('this kind of step has no checks');
    const { always, ...own } = claims[kind] ?? {};
    if (always && always(at) !== true) fault('what its step must always satisfy is false');
    const text = [sentence, ...details].join(' ').replace(/set(s?) of routes/g, 'tour$1');
    const all = Object.entries({ ...FAMILIES.search.everywhere, ...shared, ...own });
    const verdict = judge(text, all, at);
    if (
      this.#isNew(
        `${family} ${text.replace(/[\d.,−]+|\{.*?\}| and /g, '').replace(/[–→ ]+/g, ' ')}`,
      )
    )
      for (const spot of unnoticed(text, all, at))
        fault(`a wrong number would pass at “${spot.replace(/[\d.]+/g, 'N')}”`);
    for (const claim of verdict.made) this.seen.add(`${family}: ${claim}`).add(claim);
    this.counts.claims += verdict.made.length;
    for (const { claim, detail } of verdict.faults) fault(`the claim “${claim}” is false`, detail);
    if (verdict.unchecked.length > 0)
      fault(`no claim covers “${verdict.unchecked.join(' ').replace(/\d+/g, 'N')}”`, text);
    if (sentence.replace(/\{.*?\}/g, 'S').split(' ').length > MOST_WORDS)
      fault('the sentence is too long');

    const inUnits = (symbol) => {
      const value = symbol === 'U' ? at.upperBound : symbolValue?.(at, symbol);
      return value === undefined ? undefined : value / at.problem.scale;
    };
    const { faults, tested } = checkFormula(formula, inUnits);
    this.counts.relations += tested;
    if (faults.length > 0) fault('the formula is false', faults.join('; '));
    if (this.#isNew(`${family} ${formula.replace(/[\d.]+/g, '1')}`)) {
      katex.renderToString(formula, { throwOnError: true, strict: 'error' });
      for (const symbol of symbolsIn(formula))
        if (!SYMBOLS[symbol]?.families.test(at.step.family))
          fault(`${symbol} means ${SYMBOLS[symbol]?.meaning ?? 'nothing'}`);
    }

    for (const [rule, check] of Object.entries({ ...AGREEMENT, ...PICTURE })) {
      const detail = check(at);
      if (detail !== undefined) fault(rule, detail);
    }
  }
}
