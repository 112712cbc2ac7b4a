import '@fontsource-variable/inter/wght.css';
import './styles/base.css';
import './styles/menu.css';
import './styles/front-page.css';
import './styles/hazard-card.css';
import './styles/stage.css';
import './styles/legend.css';
import './styles/story.css';
import './styles/transport.css';
import './styles/side.css';
import { render } from 'preact';
import { COLOURS } from './look/index.ts';
import { App } from './panels/index.ts';
import { LiveConnection } from './player/index.ts';

for (const [name, colour] of Object.entries(COLOURS)) document.documentElement.style.setProperty(`--${name}`, colour);

render(<App connection={new LiveConnection(location.origin, {}, sessionStorage)} />, document.body);
