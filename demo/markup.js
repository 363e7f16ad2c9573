// Puts the markup of each .example under it. A figure's attributes keep the author's values whatever the reader
// does, so the page itself is the source. This is a classic script, because modules do not load from file:.
for (const example of document.querySelectorAll('.example')) {
  const [indent] = example.innerHTML.match(/\n */);
  const code = document.createElement('code');
  code.textContent = example.innerHTML.replaceAll(indent, '\n').replaceAll('=""', '').trim();

  const details = document.createElement('details');
  details.className = 'markup';
  details.innerHTML = '<summary>Markup</summary><pre></pre>';
  details.lastChild.append(code);
  example.after(details);
}
