import { PageEvent } from 'typedoc';

/** Has `rule(state, page)` edit the tokens of markdown-it, for each text that a page shows. */
export function extendMarkdown(app, rule) {
  let page;
  app.renderer.on(PageEvent.BEGIN, ({ model }) => (page = model));
  app.on('bootstrapEnd', () => {
    const earlier = app.options.getValue('markdownItLoader');
    app.options.setValue('markdownItLoader', (parser) => {
      earlier(parser);
      parser.core.ruler.push(rule.name, (state) => rule(state, page));
    });
  });
}
