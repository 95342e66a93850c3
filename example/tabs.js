const panel = document.getElementById('method');
const tabs = document.querySelectorAll('[role=tab]');
const methods = {
  hot: panel.innerHTML,
  // Planted: this link is dead, and is in the page only once its tab is clicked.
  iced: '<p>Leave the leaves in cold water overnight, or try our <a href="iced-tea.html">iced tea recipes</a>.</p>',
};

for (const tab of tabs) {
  tab.addEventListener('click', () => {
    for (const other of tabs) other.setAttribute('aria-selected', String(other === tab));
    panel.setAttribute('aria-labelledby', tab.id);
    panel.innerHTML = methods[tab.id];
  });
}
