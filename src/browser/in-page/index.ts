export { chooseControl, clickAgain, clickChosen, hasControls, noteRevealed } from './controls.js';
export { links } from './links.js';
export { saysLoading } from './loading.js';
export { finishAnimations, idle, stopDrawing } from './motion.js';
export { outline, storedItems, whereabouts } from './outline.js';
export { holdFadedSections, scrollBack, scrollThrough } from './scrolling.js';
export { showsSecret, spotlight } from './spotlight.js';
