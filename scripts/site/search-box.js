// Runs in the page. TypeDoc hands the text of its search box to lunr, for which `:`, `^`, `~`, `+`
// and `-` are syntax, and offers no hook. So the box gives it a plain query, and shows what was typed.
{
  /** From `std::map<int, int>::find(k)` to `map.find`, and the word that search.js has for a member. */
  const plain = (query) =>
    query
      .replace(/<[^:]*>(?=::)|(?<=\w)[<(].*|\bstd::|\b_+/g, '')
      .replace(/\w::.*/, '$& cpp_member')
      .replace(/::|[#/]/g, '.')
      .replace(/[^\p{L}\d_.]+/gu, ' ');

  const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const box = document.getElementById('tsd-search-input');
  Object.defineProperty(box, 'value', { get: () => plain(get.call(box)), set });
  // On opening, TypeDoc selects as many characters as the plain query has.
  box.setSelectionRange = box.select;
}
