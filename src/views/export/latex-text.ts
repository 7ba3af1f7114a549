/** Plain text for LaTeX: nothing in it is read as a command, and the app's symbols need no package. */

/** What an article's page has room for after a paragraph's indent, in points. */
export const PAGE = { width: 330, height: 540 };

// prettier-ignore
const MATHEMATICS: Readonly<Record<string, string>> = {
  '−': '-', '∞': '\\infty', '→': '\\to', '←': '\\leftarrow', '≤': '\\leq', '≥': '\\geq', '≠': '\\neq',
  '≈': '\\approx', '×': '\\times', '·': '\\cdot', '±': '\\pm', '°': '^\\circ', '²': '^2', '′': "'",
  '∈': '\\in', '∖': '\\setminus', '⌈': '\\lceil', '⌉': '\\rceil', '½': '\\frac12', '⅓': '\\frac13', '⅔': '\\frac23',
  '¼': '\\frac14', '¾': '\\frac34', '<': '<', '>': '>', '|': '|', '›': '>',
  'π': '\\pi', 'λ': '\\lambda', 'μ': '\\mu', 'ν': '\\nu', 'α': '\\alpha', 'β': '\\beta', 'γ': '\\gamma', 'δ': '\\delta',
  'ε': '\\varepsilon', 'θ': '\\theta', 'σ': '\\sigma', 'Σ': '\\Sigma', 'Δ': '\\Delta',
  '₀': '_0', '₁': '_1', '₂': '_2', '₃': '_3', '₄': '_4', '₅': '_5', '₆': '_6', '₇': '_7', '₈': '_8', '₉': '_9',
  'ᵢ': '_i', 'ⱼ': '_j', 'ₖ': '_k',
};

// prettier-ignore
const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}', '~': '\\textasciitilde{}', '^': '\\textasciicircum{}', '"': "''",
  '[': '{[}', ']': '{]}', '*': '{*}', '–': '--', '—': '---', '…': '\\dots{}', '’': "'", '‘': '`',
};

export function latexText(text: string): string {
  return text.replace(/([a-z])[\u0304\u0305]|[^]/giu, (letter, barred?: string) => {
    if (barred) return `$\\bar ${barred}$`;
    if (MATHEMATICS[letter]) return `\${${MATHEMATICS[letter]}}$`;
    if ('#$%&_{}'.includes(letter)) return `\\${letter}`;
    return COMMANDS[letter] ?? (/\p{Cc}/u.test(letter) ? ' ' : letter);
  });
}

export function latexComment(text: string): string {
  return `% ${text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`;
}
