/** Scripts that treat a page as a browser's translator does, now and whenever it changes. */
const translator = (swap: string) => `{
  const translate = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.parentElement || text.parentElement.closest('font, script, style')) continue;
      const font = document.createElement('font');
      ${swap}
    }
  };
  translate();
  new MutationObserver(() => setTimeout(translate)).observe(document.body, {
    childList: true,
    subtree: true,
  });
}`;

export const TRANSLATORS = {
  'wraps each text': translator('text.before(font); font.append(text);'),
  'merges and replaces texts': translator(`
    font.textContent = text.data;
    while (text.nextSibling instanceof Text) {
      font.textContent += text.nextSibling.data;
      text.nextSibling.remove();
    }
    text.replaceWith(font);`),
};
