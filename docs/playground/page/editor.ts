// The editor, with the line of the step at hand lit, and a fault shown under its line.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Line, type Range, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, WidgetType } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Fault, Site } from '../scenes/types.js';
import { html, reveal } from './dom.js';

class Note extends WidgetType {
  constructor(readonly text: string) {
    super();
  }
  override eq(other: Note): boolean {
    return this.text === other.text;
  }
  toDOM(): HTMLElement {
    return html('div', { class: 'fault-note' }, this.text);
  }
}

const redecorate = StateEffect.define<Range<Decoration>[]>();
const decorations = StateField.define({
  create: () => Decoration.none,
  update(before, { effects, docChanged }) {
    const effect = effects.find((effect) => effect.is(redecorate));
    if (effect) return Decoration.set(effect.value, true);
    return docChanged ? Decoration.none : before;
  },
  provide: (field) => EditorView.decorations.from(field),
});

const revealsLitLine = EditorView.scrollHandler.of((view, { head }, { y }) => {
  // The editor's own requests, as for the caret, ask for the nearest edge.
  if (y !== 'center') return false;
  const { top, bottom } = view.lineBlockAt(head);
  const { left } = view.scrollDOM.getBoundingClientRect();
  const { documentTop } = view;
  reveal(view.scrollDOM, {
    top: documentTop + top,
    bottom: documentTop + bottom,
    left,
    right: left,
  });
  return true;
});

export class Editor {
  readonly #view: EditorView;

  constructor(
    parent: HTMLElement,
    readonly on: { edit(text: string): void; run(): void },
  ) {
    this.#view = new EditorView({ parent });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Tab is left to move the focus, so that a keyboard is never trapped here. */
  open(doc: string, editable: boolean): void {
    const run = () => (this.on.run(), true);
    const extensions = [
      keymap.of(editable ? [{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap] : []),
      history(),
      lineNumbers(),
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      indentOnInput(),
      editable ? bracketMatching() : [],
      decorations,
      revealsLitLine,
      EditorState.readOnly.of(!editable),
      EditorView.editable.of(editable),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Code', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.on.edit(this.text)),
    ];
    this.#view.setState(EditorState.create({ doc, extensions }));
    this.#view.scrollDOM.scrollTop = 0;
  }

  /** As an edit, which can be undone. */
  replace(insert: string): void {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
    this.#view.focus();
  }

  lineOf({ start }: Site): Line {
    const { doc } = this.#view.state;
    return doc.lineAt(Math.min(start, doc.length));
  }

  /** @param event The type of the step, for its colour. */
  light(site?: Site, event = 'return', fault?: Fault): void {
    const marks: Range<Decoration>[] = [];
    const attributes = { 'data-event': event };
    if (site) {
      marks.push(Decoration.line({ class: 'lit', attributes }).range(this.lineOf(site).from));
      if (site.start < site.end)
        marks.push(Decoration.mark({ tagName: 'mark' }).range(site.start, site.end));
    }
    if (fault?.site) {
      const { from, to } = this.lineOf(fault.site);
      const widget = new Note(fault.message);
      marks.push(Decoration.line({ class: 'faulty' }).range(from));
      marks.push(Decoration.widget({ widget, block: true, side: 1 }).range(to));
    }
    const shown = site ?? fault?.site;
    const scroll = shown
      ? [EditorView.scrollIntoView(this.lineOf(shown).from, { y: 'center' })]
      : [];
    this.#view.dispatch({ effects: [redecorate.of(marks), ...scroll] });
  }
}
