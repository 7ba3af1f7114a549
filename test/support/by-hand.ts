import { Referee } from '#solver/by-hand/referee';
import { judgeIdOf, settingsByHand } from '#solver/by-hand/description';
import { JUDGE_LOADERS } from '#solver/methods/judge-loaders';
import { completed, methodById } from '#solver/methods/settings';
import { complete } from '#solver/solve';

/** The root's sheet before a judge, with a tour of cost `upperBound` known. `make` moves on; `ask` does not. */
export async function desk(problem, method, upperBound = Infinity, changes = {}) {
  const settings = completed(settingsByHand(methodById(method), changes));
  const { judge } = await complete(JUDGE_LOADERS[judgeIdOf(settings)]());
  const referee = new Referee(judge);
  const prunes = (bound) => Math.ceil(bound - 1e-6) >= upperBound;
  const given = { problem, settings, upperBound, cutoff: upperBound, depth: 0, prunes };
  const own = {
    sheet: judge.open(undefined, { forced: [], forbidden: [] }, given).sheet,
    asks: () => referee.asks(own.sheet, given),
    ask: (kind, answer = {}) => referee.rule(own.sheet, { kind, ...answer }, given),
    model: (kind, option) => referee.model(own.sheet, { kind, option }, given),
    make(kind, answer = own.model(kind)) {
      const ruling = own.ask(kind, answer);
      if (ruling.refusal) throw new Error(`${kind} was refused: ${JSON.stringify(ruling.refusal)}`);
      own.sheet = ruling.sheet;
      return ruling;
    },
    enter(index) {
      own.sheet = judge.open(own.sheet, own.sheet.end[index], given).sheet;
    },
  };
  return own;
}

/** "1-2 2-3", with cities from 1. */
export function edgesOf({ size }, text) {
  return text.split(' ').map((pair) => {
    const [from, to] = pair.split('-').map((city) => Number(city) - 1);
    return from * size + to;
  });
}

export const range = (count) => [...Array(count).keys()];

export function subsetsOf(items) {
  return range(2 ** items.length).map((code) => items.filter((_, place) => code & (1 << place)));
}
