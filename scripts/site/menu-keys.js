// Runs in the page. The menu of a narrow window answers only to a pointer, so keys stand in for one.
{
  const trigger = document.getElementById('tsd-toolbar-menu-trigger');
  const send = (type) => trigger.dispatchEvent(new MouseEvent(type, { bubbles: true }));

  // TypeDoc closes the menu as the button goes down, and opens it as the button comes up.
  trigger.addEventListener('click', ({ detail: clicks }) => {
    if (clicks > 0) return;
    send('mousedown');
    send('mouseup');
    document.querySelector('.site-menu a').focus();
  });
  document.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !trigger.matches('.active')) return;
    send('mousedown');
    trigger.focus();
  });
}
