/** The style sheets and colours, for the served page and the exported one alike. */
import './styles/base.css';
import './styles/menu.css';
import './styles/front-page.css';
import './styles/hazard-card.css';
import './styles/stage.css';
import './styles/legend.css';
import './styles/story.css';
import './styles/transport.css';
import './styles/side.css';
import './styles/shell.css';
import './styles/compare.css';
import { COLOURS } from './look/index.ts';

for (const [name, colour] of Object.entries(COLOURS)) document.documentElement.style.setProperty(`--${name}`, colour);
