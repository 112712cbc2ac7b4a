/** HTML in which whatever is put into a template stays text, unless it is markup itself. */
import { escaped } from '../../recording/index.ts';

export interface Markup {
  readonly markup: string;
}

type Content = Markup | string | number | false | null | undefined | readonly Content[];

function written(content: Content): string {
  if (content === false || content === null || content === undefined) return '';
  if (typeof content !== 'object') return escaped(String(content));
  return 'markup' in content ? content.markup : content.map(written).join('');
}

export const html = (parts: TemplateStringsArray, ...contents: readonly Content[]): Markup => ({
  markup: parts.map((part, i) => part + written(contents[i])).join(''),
});
