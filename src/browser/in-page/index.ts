export { chooseControl, clickAgain, clickChosen, hasControls, noteRevealed } from './controls.js';
export { links } from './links.js';
export { finishAnimations, idle, scrollThrough, stopDrawing } from './motion.js';
export { outline, whereabouts } from './outline.js';
export { showsSecret, spotlight } from './spotlight.js';
