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
import './styles/charts.css';
import './styles/presenting.css';
import './styles/phone.css';
import { applyLook } from './look/index.ts';

applyLook();
