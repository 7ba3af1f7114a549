/** Runs in the page. Says what is clipped, covered or off the screen, a line for each. */
export function layoutFaults() {
  const faults = [];
  const nameOf = (element) => (element.ariaLabel ?? element.textContent).trim().slice(0, 40);
  const scrolls = (element) => /auto|scroll/.test(getComputedStyle(element).overflow);

  /** What the window and the ancestors leave of a box. With `scrolling`, scrolling may bring it into sight. */
  function sightOf(element, box, scrolling) {
    let { left, top, right, bottom } = box;
    const cut = (by) => {
      [left, top] = [Math.max(left, by.left), Math.max(top, by.top)];
      [right, bottom] = [Math.min(right, by.right), Math.min(bottom, by.bottom)];
    };
    let isScrolledAway = false;
    for (let parent = element; parent !== document.body; parent = parent.parentElement) {
      const style = getComputedStyle(parent);
      if (style.clipPath === 'inset(50%)' || style.opacity === '0') return undefined;
      const before = (right - left) * (bottom - top);
      if (style.overflow !== 'visible') cut(parent.getBoundingClientRect());
      if (scrolling && scrolls(parent) && (right - left) * (bottom - top) !== before)
        isScrolledAway = true;
    }
    cut({ left: 0, top: 0, right: innerWidth, bottom: innerHeight });
    const isWhole = right - left > box.width - 1.5 && bottom - top > box.height - 1.5;
    return isScrolledAway
      ? undefined
      : { isWhole, middle: [(left + right) / 2, (top + bottom) / 2] };
  }

  function check(kind, element, box, scrolling = true) {
    if (box.width < 2 || !element.checkVisibility({ visibilityProperty: true })) return;
    const sight = sightOf(element, box, scrolling);
    if (!sight) return;
    if (!sight.isWhole) return void faults.push(`${kind} “${nameOf(element)}” is clipped`);
    const top = document.elementFromPoint(...sight.middle);
    const isDrawnOn = element
      .closest('[role=application], [role=tree], [role=slider], [role=img]')
      ?.contains(top);
    if (!element.contains(top) && !top.contains(element) && !isDrawnOn)
      faults.push(`${kind} “${nameOf(element)}” is covered by “${nameOf(top)}”`);
  }

  for (const formula of document.querySelectorAll('[aria-label=Explanation] .katex-html > .base'))
    check('The formula', formula, formula.getBoundingClientRect(), false);
  for (const control of document.querySelectorAll('button, select, nav a, [role=slider]'))
    // A term in a sentence may run over two lines.
    check('The control', control, control.getClientRects()[0] ?? { width: 0 });

  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    const element = text.parentElement;
    // A tree pans, and a long name ends in an ellipsis.
    const isExempt =
      element.closest('.katex, select, [role=tree], [aria-label=Legend] svg') ||
      getComputedStyle(element).textOverflow === 'ellipsis';
    if (isExempt || !text.data.trim()) continue;
    range.selectNode(text);
    // A drawing places its lettering by the digits, whose line has blank room above and below.
    const blank = (box) => (element.closest('svg') ? box.height / 5 : 0);
    for (const box of range.getClientRects())
      check(
        'The text',
        element,
        new DOMRect(box.x, box.y + blank(box), box.width, box.height - 2 * blank(box)),
      );
  }

  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || scrollHeight > innerHeight) faults.push('The page scrolls');
  return [...new Set(faults)];
}
