/**
 * Checks a TeX formula as a reader with a calculator would: every equation and inequality between
 * numbers must hold, within the rounding of the numbers shown. It knows nothing of any presenter.
 */

const RELATION = /(=|<|>|\\le\b|\\ge\b)/;
const SEPARATOR = /\\q?quad|\\Rightarrow|\\leadsto|\\leftarrow|\\to\b|\\text\{ (?:or|for|of) \}/;
const TOKEN = /\d+(?:\.\d+)?|\\[a-z]+|\S/gi;
const ARITHMETIC = /\\(?:t?frac|cdot|times|infty|lceil|rceil|min|max)(?![a-z])/g;

/**
 * What is false in `tex`, and how many relations were tested. `symbolValue` gives the value of a symbol,
 * such as `U` or `\bar c_{1,2}`, where the caller knows it.
 */
export function checkFormula(tex, symbolValue = () => undefined) {
  const faults = [];
  let tested = 0;
  for (const chain of chainsOf(tex)) {
    const parts = chain.split(RELATION).map((part) => part.trim());
    const isRounded = /\d\.\d|frac/.test(chain);
    let [last, relations] = [undefined, []];
    parts.forEach((part, index) => {
      if (index % 2 === 1) return void relations.push(part);
      const value = evaluate(part, isRounded) ?? known(symbolValue(part));
      if (!value) return;
      const relation = last && combined(relations);
      if (relation) tested++;
      if (relation && !holds(last.value, relation, value))
        faults.push(
          `${last.part} ${relation} ${part}, which is ${last.value.at} against ${value.at}`,
        );
      [last, relations] = [{ part, value }, []];
    });
  }
  return { faults, tested };
}

/** The letters that stand for something, without their indices. */
export function symbolsIn(tex) {
  const bare = tex
    .replace(/\\(?:text|mathrm|begin|end)\{[^}]*\}/g, ' ')
    .replace(/[_^](?:\{(?:[^{}]|\{[^}]*\})*\}|\w)/g, ' ');
  const greek = /^\\(alpha|[dD]elta|varepsilon|theta|lambda|mu|nu|pi)$/;
  return [...new Set(bare.match(TOKEN))].filter(
    (token) => /^[a-z]$/i.test(token) || greek.test(token),
  );
}

/** A row that opens with a relation goes on with the row before it. */
function chainsOf(tex) {
  return tex
    .replace(/\\(?:begin|end)\{aligned\}|\\textstyle|&|\\text\{[^}]*: \}/g, ' ')
    .replace(/\\\\\s*(?==|<|>|\\[lg]e\b)/g, ' ')
    .split('\\\\')
    .flatMap((row) => row.replace(/\\[,; ]/g, ' ').split(SEPARATOR))
    .flatMap(splitAtCommas);
}

function splitAtCommas(text) {
  const pieces = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('({'.includes(character)) - Number(')}'.includes(character));
    if (character === ',' && depth === 0) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces;
}

/** a = b < c gives a < c. Nothing follows from a < b > c. */
function combined(relations) {
  const orders = relations.filter((relation) => relation !== '=');
  if (orders.length === 0) return '=';
  for (const [strict, weak] of [
    ['<', '\\le'],
    ['>', '\\ge'],
  ]) {
    if (orders.every((order) => order === strict || order === weak))
      return orders.includes(strict) ? strict : weak;
  }
  return undefined;
}

function holds(one, relation, other) {
  if (relation === '>' || relation === '\\ge')
    return holds(other, relation === '>' ? '<' : '\\le', one);
  if (relation === '=') return one.low <= other.high && other.low <= one.high;
  // Between two plain numbers, the reader allows for no rounding.
  const [least, most] = one.isPlain && other.isPlain ? [one.at, other.at] : [one.low, other.high];
  return relation === '<' ? least < most : least <= most;
}

function around(at, reach, isPlain = false) {
  return { at, low: at - reach, high: at + reach, isPlain };
}

function known(value) {
  if (value === undefined) return undefined;
  return around(value, Number.isFinite(value) ? 0.00501 + 1e-12 * Math.abs(value) : 0, true);
}

function applied(operation, one, other) {
  const ends = [one.low, one.high].flatMap((left) =>
    [other.low, other.high].map((right) => operation(left, right)),
  );
  return { at: operation(one.at, other.at), low: Math.min(...ends), high: Math.max(...ends) };
}

const OPERATIONS = {
  '+': (one, other) => one + other,
  '-': (one, other) => one - other,
  '\\cdot': (one, other) => one * other,
  '\\times': (one, other) => one * other,
  '/': (one, other) => one / other,
};

/** The value of pure arithmetic, with the range that its rounding allows. Nothing for anything else. */
function evaluate(text, isRounded) {
  const rest = text.replace(ARITHMETIC, '');
  const isList = /^\(.*,.*\)$/.test(text);
  if (text === '' || isList || /[a-z|?:\\]/i.test(rest)) return undefined;
  const tokens = text.replace(/\\tfrac(\d)(\d)/g, '\\frac{$1}{$2}').match(TOKEN);
  const take = (wanted) => {
    if (wanted && tokens[0] !== wanted) throw new Error(`Cannot read the formula ${text}`);
    return tokens.shift();
  };
  const within = (open, close) => {
    take(open);
    const value = sum();
    take(close);
    return value;
  };
  function factor() {
    if (tokens[0] === '(') return within('(', ')');
    if (tokens[0] === '\\lceil') return roundedUp(within('\\lceil', '\\rceil'));
    const token = take();
    if (token === '-') {
      const { at, low, high, isPlain } = factor();
      return { at: -at, low: -high, high: -low, isPlain };
    }
    if (token === '\\infty') return around(Infinity, 0, true);
    if (/frac/.test(token)) return applied(OPERATIONS['/'], within('{', '}'), within('{', '}'));
    if (token === '\\min' || token === '\\max') {
      take('(');
      let value = sum();
      if (tokens[0] === ',') take();
      while (tokens.length > 0 && tokens[0] !== ')') {
        value = applied(Math[token.slice(1)], value, sum());
        if (tokens[0] === ',') take();
      }
      take(')');
      return value;
    }
    if (!/^\d/.test(token ?? '')) throw new Error(`Cannot read the formula ${text}`);
    // Trailing zeros are dropped, so 3.5 may stand for 3.50.
    const places = Math.max(2, token.split('.')[1]?.length ?? 0);
    return around(Number(token), isRounded ? 0.501 * 10 ** -places : 0, true);
  }
  /** A subscript gives the step to round up to. */
  function roundedUp({ at, low, high, isPlain }) {
    const step = tokens[0] === '_' && take() ? within('{', '}').at : 1;
    const up = (value) =>
      Number((Math.ceil(Number((value / step).toPrecision(15))) * step).toPrecision(15));
    return isPlain ? around(up(at), 0, true) : { at: up(at), low: up(low), high: up(high) };
  }
  function product() {
    let value = factor();
    while (['\\cdot', '\\times', '/', '('].includes(tokens[0]))
      value = applied(OPERATIONS[tokens[0] === '(' ? '\\cdot' : take()], value, factor());
    return value;
  }
  function sum() {
    let value = product();
    while (tokens[0] === '+' || tokens[0] === '-')
      value = applied(OPERATIONS[take()], value, product());
    return value;
  }
  const value = sum();
  if (tokens.length > 0) throw new Error(`Cannot read the formula ${text}`);
  return value;
}
