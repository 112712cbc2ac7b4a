import '@fontsource-variable/inter/wght.css';
import './dress.ts';
import './styles/sheets.css';
import './styles/recordings.css';
import { render } from 'preact';
import { App, Shell, takeCredentials } from './panels/index.ts';
import { LiveConnection } from './player/index.ts';
import { prepareRenderer } from './scene/index.ts';

const connection = new LiveConnection(location.origin, takeCredentials(), sessionStorage);
addEventListener('pagehide', () => connection.leaveKey());

render(<App shell={new Shell(connection)} />, document.body);
prepareRenderer();
