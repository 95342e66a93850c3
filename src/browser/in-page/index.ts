export { containerMargins, copySheets, sizeQueries } from './conditions.js';
export { chooseControl, clickAgain, clickChosen, controls, noteRevealed, turnToPhone } from './controls.js';
export { links } from './links.js';
export { saysLoading } from './loading.js';
export { finishAnimations, idle, stopDrawing } from './motion.js';
export { outline, storedItems, whereabouts } from './outline.js';
export { holdFadedSections, scrollBack, scrollThrough } from './scrolling.js';
export { showsSecret, spotlight } from './spotlight.js';
export { signature } from './template-signature.js';
