/** The package has no types. This is the part of it that is used. */
declare module 'saxen' {
  type Context = () => { readonly line: number };

  export function decode(text: string): string;

  export class Parser {
    on(
      event: 'openTag',
      handler: (name: string, attributes: () => Record<string, string>) => void,
    ): void;
    on(event: 'closeTag' | 'text' | 'cdata', handler: (text: string) => void): void;
    on(event: 'error', handler: (error: Error, context: Context) => void): void;
    parse(xml: string): void;
  }
}
