const menu = document.getElementById('menu');
menu.onclick = () => {
  menu.nextElementSibling.hidden = !menu.nextElementSibling.hidden;
  menu.setAttribute('aria-expanded', String(!menu.nextElementSibling.hidden));
};
