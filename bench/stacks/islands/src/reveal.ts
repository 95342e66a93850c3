const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      target.classList.add('revealed');
      observer.unobserve(target);
    }
  },
  { threshold: 0.15 },
);

for (const element of document.querySelectorAll('[data-reveal]')) observer.observe(element);
