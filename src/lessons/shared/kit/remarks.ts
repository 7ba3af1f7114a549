/** Wording that a lesson writes inside a question or figure, which shows it at the right moment. */
import { Children, isValidElement, type ReactElement, type ReactNode } from 'react';

interface RemarkProps {
  readonly children: ReactNode;
}

type Remark<Props = RemarkProps> = (props: Props) => null;

/** In an `Option`, for choosing it. In a `NumberQuestion`, for the right answer. */
export const Why: Remark = () => null;

/** For a likely mistake: what went wrong. */
export const Trap: Remark<RemarkProps & { readonly value: number }> = () => null;

/** For any other wrong number: how to get there. */
export const Hint: Remark = () => null;

/** In a `RunFigure`: said, and its task done, on reaching the last step. */
export const Done: Remark = () => null;

export const Caption: Remark = () => null;

const isParagraph = (node: ReactNode): node is ReactElement<RemarkProps> =>
  isValidElement(node) && node.type === 'p';

/** MDX adds paragraphs around and inside a tag according to its line breaks, which must not matter. */
export function remarksIn<Props extends RemarkProps>(
  children: ReactNode,
  kind: Remark<Props>,
): Props[] {
  return Children.toArray(children).flatMap((child) => {
    if (isParagraph(child)) return remarksIn(child.props.children, kind);
    if (!isValidElement<Props>(child) || child.type !== kind) return [];
    const said = child.props.children;
    return [{ ...child.props, children: isParagraph(said) ? said.props.children : said }];
  });
}

export function remarkIn(children: ReactNode, kind: Remark): ReactNode {
  return remarksIn(children, kind)[0]?.children;
}
